#pragma once

#include "widgets/plots/lane.h"

class QSplitter;

namespace selebi {

class Overview;

/// The overview, the ruler and the lanes, which can be resized, hidden, or given all the room.
class LaneStack : public QWidget {
    Q_OBJECT

public:
    struct Slot {
        QString key;      ///< under which its place is remembered
        QString name;     ///< in the menu
        int height = 100; ///< relative to the others
        bool shown = true;
        QString after; ///< the key of the lane above it; empty for the bottom
    };

    explicit LaneStack(ViewState& view, QWidget* parent = nullptr);

    /// Takes the lane over. The action shows and hides it, and is one of this widget's toggles().
    QAction* addLane(Lane* lane, const Slot& slot);
    [[nodiscard]] QList<QAction*> toggles() const;
    [[nodiscard]] Overview& overview() const { return *overview_; }

    /// Which lanes are shown, and how high.
    [[nodiscard]] QVariantMap state() const;
    /// Lanes that it does not name get their defaults.
    void setState(const QVariantMap& state);

    /// Gives one lane all the room, and hides the others for that long. Null goes back.
    void fill(Lane* lane);
    [[nodiscard]] Lane* filled() const { return filled_; }
    /// The one that a command is meant for: under the pointer, or else the last to have the focus.
    /// Null if none is shown.
    [[nodiscard]] Lane* currentLane() const;

    [[nodiscard]] Lane& ruler() const { return *ruler_; }
    /// From the top.
    [[nodiscard]] std::vector<Lane*> shownLanes() const;

signals:
    void menuRequested(const QPoint& globalPosition);
    /// Whether a lane has all the room.
    void filledChanged(bool isFilled);

private:
    struct Entry {
        Lane* lane = nullptr;
        QAction* toggle = nullptr;
        Slot slot;
        int height = 0;
    };

    void applyHeights();
    void noteHeights();

    Overview* overview_;
    Lane* ruler_;
    QSplitter* splitter_;
    std::vector<Entry> entries_; ///< from the top
    Lane* filled_ = nullptr;
};

} // namespace selebi
