#pragma once

#include "app/workbench/jobs/job.h"
#include "app/workbench/listening/session.h"

#include <QWidget>

class QLabel;
class QPushButton;
class QToolButton;

namespace selebi {

class ExcerptBar;

/// The transport of a blind test, with a player of its own.
///
/// Nothing can be heard until every candidate is rendered, and no progress is shown, so that
/// speed gives none away. Loudness is matched, and all loop over the same part of the original,
/// so that neither level nor length does. The headroom is the same for all.
class BlindPlayer : public QWidget {
    Q_OBJECT

public:
    explicit BlindPlayer(std::unique_ptr<AudioOutput> output, QWidget* parent = nullptr);

    /// Sound 0 is then the reference, and the project's candidates follow.
    /// `makeProject` is called on another thread, and may throw.
    void prepare(const std::function<Project()>& makeProject);
    /// Makes one more sound, after the others, that is the same as this one.
    void setHiddenCopy(int sound);
    [[nodiscard]] bool isReady() const { return ready_; }

    void play(int sound);
    /// Steps back a little as it switches. A plain crossfade between two sounds that are the same
    /// cannot be heard, which would tell that they are.
    void playAfresh(int sound);
    /// Also frees the device.
    void stop();
    /// -1 for none, as when there is no device to hear it on.
    [[nodiscard]] int heard() const { return heard_; }

signals:
    void readyChanged();
    void heardChanged(int sound);

private:
    void toggle();
    void poll();
    void setReady(bool ready);

    Player player_;
    std::function<Project()> makeProject_;
    SharedSource source_;
    std::vector<Track> tracks_;
    std::optional<int> hiddenCopy_;
    std::vector<float> outline_;
    int heard_ = -1;
    bool ready_ = false;
    QString failure_;
    QToolButton* playButton_;
    ExcerptBar* bar_;
    QLabel* headroom_;
    QLabel* waiting_;
    QLabel* problem_;
    QPushButton* retry_;
    Job opening_;
};

} // namespace selebi
