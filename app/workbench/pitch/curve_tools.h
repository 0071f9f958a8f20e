#pragma once

#include "app/workbench/edit/edit_page.h"

namespace selebi {

class NumberField;
class PitchLane;

/// The lane of the pitch curve, which is out of sight until it is used, and the commands for its
/// points.
class CurveTools : public QObject {
    Q_OBJECT

public:
    CurveTools(Workspace& workspace, EditPage& page, QMenu* menu);

    [[nodiscard]] QAction* showAction() const { return show_; }
    /// Brings the lane into sight, wherever the user is.
    void reveal();

private:
    void addCommands(QMenu* menu);
    void addPointCommands(QMenu* menu);
    void addField();
    void followLane();
    void showCurve();

    [[nodiscard]] const std::vector<PitchPoint>& curve() const;
    [[nodiscard]] std::optional<PitchPoint> selectedPoint() const;
    void select(std::optional<Position> source);
    void selectNeighbour(bool later);
    void add(PitchPoint point);
    void remove(Range sources);
    /// The selected point, as far as its neighbours allow.
    void move(PitchPoint to);
    void nudge(double seconds, double semitones);
    void draw(PitchPoint from, PitchPoint to);
    /// Within what the transposition leaves of the range of pitches.
    [[nodiscard]] PitchPoint withinReach(PitchPoint point) const;

    Workspace& workspace_;
    Document& document_;
    ViewState& view_;
    PitchLane* lane_;
    NumberField* field_ = nullptr;
    QAction* show_ = nullptr;
    QAction* deleteMany_ = nullptr;
    QList<QAction*> stepping_;
    QList<QAction*> forSelected_;
    QList<QAction*> laneMenu_;
    std::optional<Position> selected_;
    std::vector<PitchPoint> shown_;
};

} // namespace selebi
