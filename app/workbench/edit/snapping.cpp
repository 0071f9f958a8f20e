#include "app/workbench/edit/snapping.h"

#include "core/beats/beat_editing.h"
#include "widgets/timing/musical_time.h"

#include <QAction>

namespace selebi {
namespace {

/// Lines are snapped to where they are drawn, which takes a little more room than the reach.
constexpr double lineSpacingInReaches = 1.25;
// What a kind adds to its distance, as a share of the reach. A hit is seldom exactly on its line,
// and whoever drags to both means the line; zoomed in, they part and either can be had.
constexpr double markerHandicap = 0.25;
constexpr double eventHandicap = 0.5;

} // namespace

Snapping::Snapping(Workspace& workspace, ViewState& resultView, const WarpEvents& events)
    : QObject(&workspace), document_(workspace.document()), events_(events),
      action_(workspace.addSwitch(Workspace::Menu::Edit,
                                  {"snap", tr("Snap to Events and &Grid"), {Qt::Key_S}}, true,
                                  [](bool /*on*/) {})) {
    resultView.setSnapper([this](double output, double reach) { return nearest(output, reach); });
    workspace.view().setSnapper([this](double source, double reach) -> std::optional<double> {
        const TimeMap& map = document_.timeMap();
        const auto found = nearest(map.toOutput(source), reach * map.factorAt(source));
        return found ? std::optional(map.toSource(*found)) : std::nullopt;
    });
}

std::optional<double> Snapping::nearest(double output, double reach) const {
    if (!action_->isChecked() || !document_.isOpen()) {
        return {};
    }
    std::optional<double> best;
    double least = std::numeric_limits<double>::max();
    const auto consider = [&](double position, double handicap) {
        const double distance = std::abs(position - output);
        if (distance <= reach && distance + handicap * reach < least) {
            least = distance + handicap * reach;
            best = position;
        }
    };
    const TimeMap& map = document_.timeMap();
    const Timing& timing = document_.project().timing;
    if (const MusicalTime time{timing.grid, document_.source()->sampleRateHz()}; time.hasGrid()) {
        consider(time.nearestLine(output, time.lineStep(lineSpacingInReaches * reach)), 0);
    }
    const double source = map.toSource(output);
    for (const TimePoint& marker : map.points().subspan(map.lineAtSource(source), 2)) {
        consider(static_cast<double>(marker.output), markerHandicap);
    }
    if (timing.trim) {
        for (const Position edge : {timing.trim->begin, timing.trim->end}) {
            consider(map.toOutput(static_cast<double>(edge)), markerHandicap);
        }
    }
    const Range near{std::llround(map.toSource(output - reach)),
                     std::llround(map.toSource(output + reach)) + 1};
    for (const Beat& beat : beatsIn(document_.project().beats, near)) {
        consider(map.toOutput(static_cast<double>(beat.position)),
                 beat.numberInBar == 1 ? 0 : markerHandicap);
    }
    for (const Position hit : events_.hits()) {
        consider(map.toOutput(static_cast<double>(hit)), eventHandicap);
    }
    return best;
}

} // namespace selebi
