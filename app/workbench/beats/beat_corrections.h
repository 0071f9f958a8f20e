#pragma once

#include "app/workbench/beats/beat_tools.h"
#include "app/workbench/timing/warp_events.h"

namespace selebi {

class BeatLane;
class WarpEditor;

/// Shows the beats in their lane and over the recording, and corrects them by mouse and keyboard.
class BeatCorrections : public QObject {
    Q_OBJECT

public:
    BeatCorrections(Workspace& workspace, BeatTools& tools, const WarpEvents& events,
                    BeatLane& lane, WarpEditor& editor);

    [[nodiscard]] QAction* halve() const { return halve_; }
    [[nodiscard]] QAction* twice() const { return double_; }
    void setBeatsPerBar(int count);

private:
    void followLane();
    void addBeatCommands();
    void addRangeCommands();
    QAction* addCommand(const Workspace::Command& command, std::function<void()> run);
    void showBeats();
    void showSelected();

    void select(std::optional<Position> beat);
    void selectNeighbour(bool later);
    void move(Position beat, Position to);
    void moveToHit(bool later);
    void add(Position source);
    void addAtPlayhead();
    void remove(Position beat);
    void startBar(Range range);

    Workspace& workspace_;
    Document& document_;
    ViewState& view_;
    BeatTools& tools_;
    const WarpEvents& events_;
    BeatLane& lane_;
    WarpEditor& editor_;
    std::vector<Beat> shown_;
    std::optional<Position> selected_;
    QList<QAction*> forSelected_;
    QList<QAction*> forAll_;
    QAction* halve_ = nullptr;
    QAction* double_ = nullptr;
    QAction* deleteMany_ = nullptr;
    QAction* show_ = nullptr;
};

} // namespace selebi
