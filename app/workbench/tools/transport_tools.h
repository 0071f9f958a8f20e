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

private:
    void addCommands();
    void addLevels();
    void playOrPause();
    void applyLoop();
    void showStatus();
    void showPlayhead();

    Workspace& workspace_;
    ViewState& view_;
    Player& player_;
    QAction* play_ = nullptr;
    QAction* around_ = nullptr;
    QAction* loop_ = nullptr;
    QAction* follow_ = nullptr;
    QAction* match_ = nullptr;
    QLabel* clock_;
    QToolButton* matchButton_;
    LevelMeter* meter_;
    bool showsPlaying_ = false;
    Position lastPlayhead_ = 0;
};

} // namespace selebi
