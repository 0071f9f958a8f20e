#pragma once

#include "app/workbench/shell/workspace.h"
#include "core/display/peak_cache.h"
#include "widgets/plots/picture_lane.h"

#include <QDeadlineTimer>

namespace selebi {

class ChoiceButton;
class ResultLane;
class SourceView;

/// Fills a lane with a candidate's render as it grows. A part that the render will not reach soon
/// is computed on the spot, as the live preview would play it.
class ResultView : public QObject {
    Q_OBJECT

public:
    enum class Role { Selected, Compared };

    ResultView(Workspace& workspace, const SourceView& sourceView, ResultLane& lane, Role role);

private:
    struct Request {
        SharedRendition rendition;
        std::shared_ptr<PeakCache> peaks; ///< of the audio to draw; null to compute a preview
        Position readyFrames = 0;
        PictureGrid grid;
        int channel = -1;
        int windowLength = 0; ///< 0 for the waveform
        bool isWhole = true;  ///< false while the render is growing through the view

        bool operator==(const Request&) const = default;
    };

    void offerCandidates();
    [[nodiscard]] int shownId() const;
    [[nodiscard]] Request requestFor(int id);
    [[nodiscard]] std::shared_ptr<PeakCache> peaksOf(const SharedSource& audio);
    void refresh();
    void clear();
    /// On the job's thread; it touches the lane only through what it delivers.
    static void draw(const Job::Context& context, Request request, ResultLane& lane);

    Workspace& workspace_;
    const SourceView& sourceView_;
    ResultLane& lane_;
    ChoiceButton* candidate_ = nullptr; ///< for Role::Compared
    ChoiceButton* content_;
    std::map<const AudioSource*, std::shared_ptr<PeakCache>> peaks_;
    int shownId_ = 0;
    bool awaitsRender_ = false;
    QDeadlineTimer outdated_; ///< until when an earlier result may stand in for a growing one
    Request request_;
    Job job_{Job::Pace::Patient};
};

} // namespace selebi
