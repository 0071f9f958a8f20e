#pragma once

#include "widgets/plots/lane.h"

class QSplitter;

namespace selebi {

class Overview;

/// The overview, the ruler and the lanes, which can be resized and hidden.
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

    /// The ruler and the shown lanes, as the bytes of a file.
    [[nodiscard]] QByteArray asPng() const;
    [[nodiscard]] QByteArray asPdf() const;

signals:
    void menuRequested(const QPoint& globalPosition);

private:
    struct Entry {
        Lane* lane = nullptr;
        QAction* toggle = nullptr;
        Slot slot;
        int height = 0;
    };

    void applyHeights();
    void noteHeights();
    [[nodiscard]] std::vector<PlotCanvas::Placed> sheet() const;

    Overview* overview_;
    Lane* ruler_;
    QSplitter* splitter_;
    std::vector<Entry> entries_; ///< from the top
};

} // namespace selebi
