#pragma once

#include "app/workbench/shell/workspace.h"
#include "app/workbench/views/picture_feed.h"
#include "core/display/bent_picture.h"

namespace selebi {

class ChoiceButton;
class Overview;
class SourceView;
class WarpEditor;

/// Fills the Edit layout's overview and editor with the source, laid out along the time map. That
/// needs no render, so it keeps up with a drag on a recording of any length.
class EditorFeed : public QObject {
    Q_OBJECT

public:
    EditorFeed(Workspace& workspace, const SourceView& sourceView, ViewState& resultView,
               Overview& overview, WarpEditor& editor);

    /// Does nothing while they are hidden, or already have what they need.
    void refresh();

private:
    void reset();
    void refreshOverview();
    void refreshEditor();
    [[nodiscard]] bool isReady() const;
    void refreshPicture(const Columns& columns);
    void showPicture(const SharedPicture& picture);
    /// The source as if it were played at a pitch.
    [[nodiscard]] SharedSource transposed(double pitchRatio);

    const Document& document_;
    const SourceView& sourceView_;
    ViewState& view_;
    Overview& overview_;
    WarpEditor& editor_;
    ChoiceButton* content_;
    PictureFeed pictures_;
    SharedSource transposed_;
    std::optional<PictureBend> bend_; ///< where the pitch is not the same throughout
    SharedPicture unbent_;
    Columns overviewColumns_;
    std::pair<Columns, int> editorColumns_; ///< with the channel
    Job overviewJob_{Job::Pace::Patient};
    Job editorJob_;
};

} // namespace selebi
