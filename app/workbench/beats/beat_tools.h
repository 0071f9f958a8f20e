#pragma once

#include "app/workbench/shell/workspace.h"
#include "core/beats/conform.h"

namespace selebi {

/// The recording's beats as a whole: finding them, straightening the recording by them, and their
/// files. Every change to them goes through change(), which keeps a straightened recording so.
class BeatTools : public QObject {
    Q_OBJECT

public:
    using Edit = std::function<std::vector<Beat>(std::vector<Beat>)>;

    explicit BeatTools(Workspace& workspace);

    [[nodiscard]] QMenu* menu() const { return menu_; }
    [[nodiscard]] QAction* find() const { return find_; }
    /// It is checked while the recording is straightened.
    [[nodiscard]] QAction* straighten() const { return straighten_; }
    /// At the end of menu().
    void addFileCommands();

    /// How the recording is straightened, if it is.
    [[nodiscard]] const std::optional<Conforming>& conforming() const { return conforming_; }
    void conform(const QString& name, const Conforming& how);
    /// Makes one step, as Document::change() does.
    bool change(const QString& name, const Edit& edit);
    /// The selection, or else the whole recording.
    [[nodiscard]] Range workingRange() const;

signals:
    /// After any change to the document, once conforming() is up to date.
    void changed();
    /// The user has asked for something that the beats should be in sight for.
    void used();

private:
    void follow();
    void showCommands();
    void findInBackground(Range range, bool thenStraighten);
    void adopt(Range range, const std::vector<Beat>& found, bool thenStraighten);
    void toggleStraightening();
    /// Straightens by `beats`, which the project takes too.
    void straightenBy(const std::vector<Beat>& beats);
    void importBeats();

    Workspace& workspace_;
    Document& document_;
    ViewState& view_;
    QMenu* menu_;
    QAction* find_ = nullptr;
    QAction* straighten_ = nullptr;
    std::optional<Conforming> conforming_;
    Conforming lastChosen_; ///< for what the timing cannot tell, and for straightening again
    std::pair<Timing, std::vector<Beat>> followed_; ///< that conforming_ is of
    Job finding_;
};

} // namespace selebi
