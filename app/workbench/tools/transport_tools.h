#pragma once

#include "app/workbench/shell/workspace.h"

class QLabel;
class QToolButton;

namespace selebi {

class LevelMeter;

/// The Play menu, and the transport, volume and meter of the toolbar.
class TransportTools : public QObject {
    Q_OBJECT

public:
    explicit TransportTools(Workspace& workspace);

    [[nodiscard]] QAction& looping() const { return *loop_; }
    [[nodiscard]] QAction* playAroundEvent() const { return around_; }
    /// Asked whenever playing starts, for the number of beats to click first.
    void setCountIn(std::function<int()> beats) { countInBeats_ = std::move(beats); }

private:
    void addCommands();
    void addLevels();
    void playOrPause();
    void applyLoop();
    void addClock();
    void supplyGrid();
    void showStatus();
    void showFailure();
    void showClock();
    void showPlayhead();

    Workspace& workspace_;
    ViewState& view_;
    Player& player_;
    QAction* play_ = nullptr;
    QAction* around_ = nullptr;
    QAction* loop_ = nullptr;
    QAction* metronome_ = nullptr;
    QAction* follow_ = nullptr;
    QAction* match_ = nullptr;
    std::function<int()> countInBeats_;
    QLabel* bars_;
    QLabel* clock_;
    QToolButton* matchButton_;
    LevelMeter* meter_;
    bool wasAskedToPlay_ = false;
    QString failure_;
    bool showsPlaying_ = false;
    Position lastPlayhead_ = 0;
};

} // namespace selebi
