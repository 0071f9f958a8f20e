#include "app/workbench/pitch/curve_tools.h"

#include "core/base/limits.h"
#include "core/time/pitch_curve.h"
#include "widgets/controls/number_field.h"
#include "widgets/warping/pitch_lane.h"

#include <QMenu>

namespace selebi {
namespace {

constexpr double pointNudgeSeconds = 0.01;
constexpr int pitchLaneHeightInLines = 9;
constexpr Range everyPitchPoint{0, limits::maxFrames + 1};

} // namespace

CurveTools::CurveTools(Workspace& workspace, EditPage& page, QMenu* menu)
    : QObject(&workspace), workspace_(workspace), document_(workspace.document()),
      view_(workspace.view()), lane_(new PitchLane(page.resultView())) {
    lane_->setObjectName("pitch-lane");
    lane_->setMinimumHeight(pitchLaneHeightInLines * lane_->fontMetrics().height());
    lane_->makeClosable();
    page.addLane(lane_);
    lane_->hide();
    addCommands(menu);
    addField();
    followLane();
    connect(&document_, &Document::opened, this, [this] {
        selected_.reset();
        shown_.clear();
        show_->setChecked(false);
    });
    connect(&document_, &Document::changed, this, &CurveTools::showCurve);
    connect(&view_, &ViewState::selectionChanged, this, &CurveTools::showCurve);
    connect(&workspace, &Workspace::layoutChanged, this, &CurveTools::showCurve);
}

void CurveTools::addCommands(QMenu* menu) {
    show_ = workspace_.addCommand(
        menu, {"show-pitch-curve", tr("Show Pitch &Curve"), {Qt::SHIFT | Qt::Key_P}}, [this] {
            if (show_->isChecked()) {
                reveal();
            }
        });
    show_->setCheckable(true);
    show_->setIconText(tr("Curve"));
    connect(show_, &QAction::toggled, this, [this](bool on) {
        lane_->setVisible(on);
        select({});
    });
    QAction* snap =
        workspace_.addSwitch(Workspace::Menu::Time, {"snap-pitch", tr("Snap t&o Semitones")}, true,
                             [this](bool on) { lane_->setSnapping(on); });
    workspace_.menu(Workspace::Menu::Time)->removeAction(snap);
    menu->addAction(snap);
    QAction* addOne = workspace_.addCommand(
        menu,
        {"add-pitch-point", tr("&Add Pitch Point at Playhead"), {Qt::CTRL | Qt::SHIFT | Qt::Key_P}},
        [this] {
            const Position source = view_.playhead();
            reveal();
            add({source, semitonesAt(curve(), static_cast<double>(source))});
        });
    addPointCommands(menu);
    deleteMany_ = workspace_.addCommand(
        menu, {"delete-pitch-points", tr("Delete All Pi&tch Points"), {}}, [this] {
            remove(view_.selection().empty() ? everyPitchPoint : view_.selection().widened(1));
        });
    laneMenu_ = forSelected_.last(2) << addOne << deleteMany_ << nullptr << snap << show_;
}

void CurveTools::addPointCommands(QMenu* menu) {
    const auto command = [&](const char* name, const QString& text, QKeyCombination keys,
                             std::function<void()> run) {
        return workspace_.addCommand(menu, {name, text, {keys}}, std::move(run));
    };
    const auto both = Qt::CTRL | Qt::SHIFT;
    stepping_ = {command("previous-pitch-point", tr("&Previous Pitch Point"),
                         Qt::ALT | Qt::Key_Comma, [this] { selectNeighbour(false); }),
                 command("next-pitch-point", tr("&Next Pitch Point"), Qt::ALT | Qt::Key_Period,
                         [this] { selectNeighbour(true); })};
    forSelected_ = {
        command("pitch-point-up", tr("Move a Semitone &Up"), both | Qt::Key_Up,
                [this] { nudge(0, 1); }),
        command("pitch-point-down", tr("Move a Semitone Do&wn"), both | Qt::Key_Down,
                [this] { nudge(0, -1); }),
        command("pitch-point-earlier", tr("Move 10 ms &Earlier"), Qt::CTRL | Qt::Key_PageUp,
                [this] { nudge(-pointNudgeSeconds, 0); }),
        command("pitch-point-later", tr("Move 10 ms &Later"), Qt::CTRL | Qt::Key_PageDown,
                [this] { nudge(pointNudgeSeconds, 0); }),
        command("type-pitch-point", tr("T&ype the Point's Pitch"), Qt::SHIFT | Qt::Key_F2,
                [this] { field_->setFocus(Qt::TabFocusReason); }),
        command("delete-pitch-point", tr("&Delete Pitch Point"), both | Qt::Key_Delete, [this] {
            remove({selected_.value_or(0), selected_.value_or(0) + 1});
        })};
    workspace_.keepKeysTo({Workspace::Layout::Edit}, stepping_ + forSelected_);
}

void CurveTools::addField() {
    field_ = new NumberField;
    field_->setObjectName("point-pitch");
    field_->setAccessibleName(tr("The Point's Pitch"));
    field_->setToolTip(field_->accessibleName());
    field_->setDecimals(2);
    field_->setFewestDecimals(0);
    field_->setRange(-maxPitchSemitones, maxPitchSemitones);
    field_->setSuffix(' ' + tr("st", "semitones"));
    field_->setFixedWidth(lane_->fontMetrics().horizontalAdvance("00:00.000") + 12);
    lane_->addControl(field_);
    field_->hide();
    connect(field_, &NumberField::refused, &workspace_, &Workspace::refuse);
    connect(field_, &NumberField::valueChanged, this, [this](double semitones) {
        move({selected_.value_or(0), semitones});
    });
}

void CurveTools::followLane() {
    connect(lane_, &Lane::closeRequested, show_, &QAction::trigger);
    connect(lane_, &PitchLane::pointPicked, this, &CurveTools::select);
    connect(lane_, &PitchLane::pointAdded, this, &CurveTools::add);
    connect(lane_, &PitchLane::pointRemoved, this, [this](Position source) {
        remove({source, source + 1});
    });
    connect(lane_, &PitchLane::dragStarted, &document_, &Document::beginDrag);
    connect(lane_, &PitchLane::pointMoved, this, &CurveTools::move);
    connect(lane_, &PitchLane::lineDrawn, this, &CurveTools::draw);
    connect(lane_, &PitchLane::dragFinished, &document_, &Document::endDrag);
    lane_->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(lane_, &QWidget::customContextMenuRequested, this,
            [this](QPoint point) { workspace_.popUp(laneMenu_, lane_->mapToGlobal(point)); });
}

void CurveTools::reveal() {
    workspace_.showLayout(Workspace::Layout::Edit);
    show_->setChecked(true);
}

void CurveTools::showCurve() {
    if (!document_.isOpen()) {
        return;
    }
    // No change to the curve goes unseen, whether it comes from a field, a project or an undo.
    if (std::exchange(shown_, curve()) != curve() && !curve().empty()) {
        show_->setChecked(true);
    }
    const auto point = selectedPoint();
    lane_->setCurve(curve(), document_.timeMap(),
                    {document_.project().timing.grid, document_.source()->sampleRateHz()});
    lane_->setSelectedPoint(point ? selected_ : std::nullopt);
    field_->setVisible(point.has_value());
    if (point && field_->value() != point->semitones) {
        const QSignalBlocker quiet(field_);
        field_->setValue(point->semitones);
    }
    const bool isEditing = workspace_.currentLayout() == Workspace::Layout::Edit;
    for (QAction* action : stepping_) {
        action->setEnabled(isEditing && !curve().empty());
    }
    for (QAction* action : forSelected_) {
        action->setEnabled(isEditing && point);
    }
    deleteMany_->setEnabled(!curve().empty());
    deleteMany_->setText(view_.selection().empty() ? tr("Delete All Pi&tch Points")
                                                   : tr("Delete Pi&tch Points in Selection"));
}

const std::vector<PitchPoint>& CurveTools::curve() const {
    return document_.project().timing.pitchCurve;
}

std::optional<PitchPoint> CurveTools::selectedPoint() const {
    const auto found = pointsIn(curve(), selected_ ? Range{*selected_, *selected_ + 1} : Range());
    return found.empty() ? std::nullopt : std::optional(found.front());
}

void CurveTools::select(std::optional<Position> source) {
    selected_ = source;
    showCurve();
}

void CurveTools::selectNeighbour(bool later) {
    const auto point = selectedPoint();
    const Position from = point ? point->source : view_.playhead() - (later ? 1 : 0);
    const auto points =
        pointsIn(curve(), later ? Range{from + 1, everyPitchPoint.end} : Range{0, from});
    if (!points.empty()) {
        const Position source = (later ? points.front() : points.back()).source;
        reveal();
        select(source);
        view_.reveal(std::min(source, view_.whole().end - 1));
    }
}

PitchPoint CurveTools::withinReach(PitchPoint point) const {
    const double transposition = document_.project().timing.pitchSemitones;
    return {point.source,
            std::clamp(point.semitones, -maxPitchSemitones - std::min(transposition, 0.0),
                       maxPitchSemitones - std::max(transposition, 0.0))};
}

void CurveTools::add(PitchPoint point) {
    document_.changeTiming(tr("Add Pitch Point"), [&](Timing timing) {
        return withPitchPoint(std::move(timing), withinReach(point));
    });
    select(point.source);
}

void CurveTools::remove(Range sources) {
    document_.changeTiming(tr("Delete Pitch Points"), [&](Timing timing) {
        return withoutPitchPoints(std::move(timing), sources);
    });
}

void CurveTools::move(PitchPoint to) {
    const auto point = selectedPoint();
    if (!point) {
        return;
    }
    const Position from = point->source;
    const auto before = pointsIn(curve(), {0, from});
    const auto after = pointsIn(curve(), {from + 1, everyPitchPoint.end});
    to.source =
        std::clamp(to.source, before.empty() ? 0 : before.back().source + 1,
                   after.empty() ? std::max(from, view_.whole().end) : after.front().source - 1);
    selected_ = to.source;
    if (!document_.changeTiming(tr("Move Pitch Point"), [&](Timing timing) {
            return withPitchPoint(withoutPitchPoints(std::move(timing), {from, from + 1}),
                                  withinReach(to));
        })) {
        selected_ = from;
    }
    showCurve();
}

void CurveTools::nudge(double seconds, double semitones) {
    if (const auto point = selectedPoint()) {
        const TimeMap& map = document_.timeMap();
        const double output =
            map.toOutput(static_cast<double>(point->source)) + seconds * view_.sampleRateHz();
        move({std::llround(map.toSource(output)), point->semitones + semitones});
    }
}

void CurveTools::draw(PitchPoint from, PitchPoint to) {
    document_.changeTiming(tr("Draw Pitch Curve"), [&](Timing timing) {
        const auto [first, last] = std::minmax(from.source, to.source);
        timing = withoutPitchPoints(std::move(timing), {first, last});
        return withPitchPoint(withPitchPoint(std::move(timing), withinReach(from)),
                              withinReach(to));
    });
}

} // namespace selebi
