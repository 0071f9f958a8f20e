#pragma once

#include "app/workbench/edit/result_timeline.h"
#include "app/workbench/timing/warp_events.h"
#include "widgets/timing/musical_time.h"

namespace selebi {

class EntryField;
class WarpEditor;

/// Moving hits and warp markers: by mouse, by keyboard, and by typing where they fall.
class MarkerTools : public QObject {
    Q_OBJECT

public:
    MarkerTools(Workspace& workspace, ResultTimeline& timeline, const WarpEvents& events,
                WarpEditor& editor);

    /// How positions are shown and read.
    void setTime(const MusicalTime& time);
    /// For the editor's right-click menu.
    [[nodiscard]] QList<QAction*> menuActions() const;

private:
    void followEditor(ResultTimeline& timeline);
    void addCommands();
    void addFields();
    void showSelected();

    void select(std::optional<Position> source);
    void selectNeighbour(bool later);
    /// The nearest hit or marker to one side of a position, or an end of the recording.
    [[nodiscard]] Position neighbourOf(Position source, bool later) const;
    [[nodiscard]] bool isMarker(Position source) const;
    void add(std::span<const Position> sources);
    void remove(Range sources);
    void move(TimePoint pin);
    /// Likewise for the selected one, saying so if its neighbours hold it back.
    void place(double output);
    void nudge(int direction, bool toLine);
    /// Lets another point of the source fall where the selected one does.
    void slide(Position source);

    Workspace& workspace_;
    Document& document_;
    ViewState& view_;
    const WarpEvents& events_;
    WarpEditor& editor_;
    MusicalTime time_;
    std::optional<Position> selected_;
    QWidget* fields_ = nullptr;
    EntryField* source_ = nullptr;
    EntryField* output_ = nullptr;
    QList<QAction*> stepping_;
    QList<QAction*> forSelected_;
    QAction* add_ = nullptr;
    QAction* type_ = nullptr;
    QAction* deleteOne_ = nullptr;
    QAction* deleteMany_ = nullptr;
};

} // namespace selebi
