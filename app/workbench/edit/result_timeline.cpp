#include "app/workbench/edit/result_timeline.h"

#include "core/base/limits.h"
#include "widgets/timing/musical_time.h"

#include <QScopedValueRollback>

namespace selebi {
namespace {

/// A change of speed rounds the markers and the start of the grid, each to a frame.
constexpr double roundingFrames = 1.5;

/// Whether all that changed in time is the overall speed.
bool isRescaled(const Timing& before, const Timing& after) {
    const double ratio = after.factor / before.factor;
    return std::equal(before.markers.begin(), before.markers.end(), after.markers.begin(),
                      after.markers.end(), [&](TimePoint was, TimePoint is) {
                          return std::abs(ratio * static_cast<double>(was.output) -
                                          static_cast<double>(is.output)) <= 1 + ratio;
                      });
}

} // namespace

int loopIndexOf(const Project& project, ExactRange selection) {
    constexpr double slackFrames = roundingFrames / limits::minFactor;
    for (int index = 0; !selection.empty() && index < std::ssize(project.loops); ++index) {
        const ExactRange loop = project.loops[index].range;
        if (std::max(std::abs(loop.begin - selection.begin), std::abs(loop.end - selection.end)) <=
            slackFrames) {
            return index;
        }
    }
    return -1;
}

ResultTimeline::ResultTimeline(const Document& document, ViewState& source, QObject* parent)
    : QObject(parent), document_(document), source_(source) {
    result_.setDisplay(source.display());
    connect(&document, &Document::changed, this, &ResultTimeline::followTiming);
    connect(&source, &ViewState::visibleChanged, this, &ResultTimeline::takeVisible);
    connect(&result_, &ViewState::visibleChanged, this, &ResultTimeline::giveVisible);
    connect(&source, &ViewState::selectionChanged, this, &ResultTimeline::takeSelection);
    connect(&result_, &ViewState::selectionChanged, this, &ResultTimeline::giveSelection);
    connect(&source, &ViewState::playheadChanged, this, &ResultTimeline::takePlayhead);
    connect(&result_, &ViewState::seekRequested, this,
            [this](Position output) { source_.seek(map_.sourcePosition(output)); });
    connect(&result_, &ViewState::pointerMoved, this,
            [this](const QString& readout) { source_.setPointer({}, readout); });
    for (const auto& [from, to] : {std::pair{&source, &result_}, std::pair{&result_, &source}}) {
        connect(from, &ViewState::displayChanged, to,
                [giver = from, taker = to] { taker->setDisplay(giver->display()); });
    }
}

void ResultTimeline::setHeld(bool isHeld) {
    isHeld_ = isHeld;
    if (isHeld) {
        showedAll_ = result_.visible().length() >= result_.whole().end;
    } else {
        fitLength(1);
    }
}

void ResultTimeline::followTiming() {
    const Timing before = std::exchange(timing_, document_.project().timing);
    const bool isNew = std::exchange(recording_, document_.source()) != recording_;
    if (!isNew && before == timing_) {
        return;
    }
    const ExactRange selection = result_.exactSelection();
    const bool keepsSelection = !isNew && before.grid == timing_.grid &&
                                before.factor == timing_.factor && lineAt(selection.begin) &&
                                lineAt(selection.end) &&
                                loopIndexOf(document_.project(), source_.exactSelection()) < 0;
    map_ = document_.timeMap();
    if (isNew) {
        const QScopedValueRollback visible(isPassingVisible_, true);
        const QScopedValueRollback selected(isPassingSelection_, true);
        isHeld_ = false;
        result_.reset(map_.outputLength(), source_.sampleRateHz());
    } else if (isHeld_) {
        result_.setLength(std::max(result_.whole().end, map_.outputLength()));
    } else {
        showedAll_ = result_.visible().length() >= result_.whole().end;
        fitLength(isRescaled(before, timing_) ? timing_.factor / before.factor : 1);
    }
    result_.setTrim(timing_.trim ? std::optional(Range{map_.outputPosition(timing_.trim->begin),
                                                       map_.outputPosition(timing_.trim->end)})
                                 : std::nullopt);
    // A selection of whole bars stays on its bars while hits move; any other follows its sound.
    if (keepsSelection) {
        giveSelection();
    } else {
        takeSelection();
    }
    takePlayhead();
}

void ResultTimeline::fitLength(double scale) {
    const ExactRange visible = ExactRange::of(result_.visible());
    {
        const QScopedValueRollback passing(isPassingVisible_, true);
        result_.setLength(map_.outputLength());
        result_.setVisible(showedAll_
                               ? result_.whole()
                               : ExactRange{scale * visible.begin, scale * visible.end}.rounded());
    }
    // Rescaled, it shows the same sound, and rounding should not make the other plots work anew.
    if (scale == 1) {
        giveVisible();
    }
}

void ResultTimeline::takeVisible() {
    if (!isPassingVisible_ && !isHeld_ && recording_ == document_.source()) {
        const QScopedValueRollback passing(isPassingVisible_, true);
        result_.setVisible({map_.outputPosition(source_.visible().begin),
                            map_.outputPosition(source_.visible().end)});
    }
}

void ResultTimeline::giveVisible() {
    if (!isPassingVisible_) {
        const QScopedValueRollback passing(isPassingVisible_, true);
        const Range visible = result_.visible();
        source_.setVisible(
            visible.length() >= map_.outputLength()
                ? source_.whole()
                : Range{map_.sourcePosition(visible.begin), map_.sourcePosition(visible.end)});
    }
}

std::optional<double> ResultTimeline::lineAt(double output) const {
    const MusicalTime time{timing_.grid, source_.sampleRateHz()};
    const double line = time.hasGrid() ? time.nearestLine(output) : 0;
    return time.hasGrid() && std::abs(line - output) <= roundingFrames ? std::optional(line)
                                                                       : std::nullopt;
}

void ResultTimeline::takeSelection() {
    if (isPassingSelection_ || recording_ != document_.source()) {
        return;
    }
    const ExactRange wanted{map_.toOutput(source_.exactSelection().begin),
                            map_.toOutput(source_.exactSelection().end)};
    const ExactRange onLines{lineAt(wanted.begin).value_or(wanted.begin),
                             lineAt(wanted.end).value_or(wanted.end)};
    {
        const QScopedValueRollback passing(isPassingSelection_, true);
        result_.setExactSelection(onLines);
    }
    if (onLines != wanted) {
        giveSelection();
    }
}

void ResultTimeline::giveSelection() {
    if (!isPassingSelection_) {
        const QScopedValueRollback passing(isPassingSelection_, true);
        const ExactRange selection = result_.exactSelection();
        source_.setExactSelection({map_.toSource(selection.begin), map_.toSource(selection.end)});
    }
}

void ResultTimeline::takePlayhead() {
    result_.setPlayhead(map_.outputPosition(source_.playhead()));
}

} // namespace selebi
