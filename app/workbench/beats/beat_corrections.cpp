#include "app/workbench/beats/beat_corrections.h"

#include "app/workbench/timing/tap_tempo.h"
#include "core/beats/beat_editing.h"
#include "core/time/warp.h"
#include "widgets/style/text.h"
#include "widgets/warping/beat_lane.h"
#include "widgets/warping/warp_editor.h"

#include <QMenu>

namespace selebi {
namespace {

/// About the least shift of a beat that can be heard against a click.
constexpr double beatNudgeSeconds = 0.005;

} // namespace

BeatCorrections::BeatCorrections(Workspace& workspace, BeatTools& tools, const WarpEvents& events,
                                 BeatLane& lane, WarpEditor& editor)
    : QObject(&workspace), workspace_(workspace), document_(workspace.document()),
      view_(workspace.view()), tools_(tools), events_(events), lane_(lane), editor_(editor) {
    show_ = addCommand({"show-beats", tr("Sho&w the Beats")}, [this] { showBeats(); });
    show_->setCheckable(true);
    show_->setChecked(true);
    addBeatCommands();
    addRangeCommands();
    followLane();
    connect(&tools, &BeatTools::changed, this, &BeatCorrections::showBeats);
    connect(&tools, &BeatTools::used, this, [this] {
        show_->setChecked(true);
        showBeats();
    });
    connect(&document_, &Document::opened, this, [this] {
        selected_.reset();
        show_->setChecked(true);
    });
    connect(&view_, &ViewState::selectionChanged, this, &BeatCorrections::showSelected);
    lane.hide();
}

void BeatCorrections::followLane() {
    connect(&lane_, &BeatLane::beatPicked, this, &BeatCorrections::select);
    connect(&lane_, &BeatLane::beatMoved, this, &BeatCorrections::move);
    connect(&lane_, &BeatLane::beatAdded, this, &BeatCorrections::add);
    connect(&lane_, &BeatLane::beatRemoved, this, &BeatCorrections::remove);
    connect(&lane_, &BeatLane::beatLit, this, [this](std::optional<Position> source) {
        editor_.setLitBeat(source ? source : selected_);
    });
    connect(&editor_, &WarpEditor::pinPicked, this, [this] { select({}); });
    lane_.makeClosable();
    connect(&lane_, &Lane::closeRequested, show_, &QAction::trigger);
    lane_.setContextMenuPolicy(Qt::CustomContextMenu);
    connect(&lane_, &QWidget::customContextMenuRequested, this, [this](QPoint point) {
        workspace_.popUp(tools_.menu()->actions(), lane_.mapToGlobal(point));
    });
}

QAction* BeatCorrections::addCommand(const Workspace::Command& command, std::function<void()> run) {
    QAction* action = workspace_.addCommand(tools_.menu(), command, [this, run = std::move(run)] {
        workspace_.showLayout(Workspace::Layout::Edit);
        run();
    });
    workspace_.keepKeysTo({Workspace::Layout::Edit}, {action});
    return action;
}

void BeatCorrections::addBeatCommands() {
    const auto nudge = [this](Position direction) {
        const Position beat = selected_.value_or(0);
        move(beat, beat + direction * view_.framesIn(beatNudgeSeconds));
    };
    tools_.menu()->addSeparator();
    forAll_ = {addCommand({"previous-beat", tr("&Previous Beat"), {Qt::CTRL | Qt::Key_Comma}},
                          [this] { selectNeighbour(false); }),
               addCommand({"next-beat", tr("&Next Beat"), {Qt::CTRL | Qt::Key_Period}},
                          [this] { selectNeighbour(true); })};
    addCommand({"add-beat", tr("&Add Beat at Playhead"), {Qt::Key_A}}, [this] {
        addAtPlayhead();
    })->setAutoRepeat(false);
    constexpr auto fine = Qt::ALT | Qt::SHIFT;
    constexpr auto coarse = Qt::CTRL | Qt::SHIFT;
    forSelected_ = {
        addCommand({"delete-beat", tr("&Delete Beat"), {Qt::SHIFT | Qt::Key_A}},
                   [this] { remove(selected_.value_or(0)); }),
        addCommand({"beat-earlier", tr("Move Beat 5 ms &Earlier"), {fine | Qt::Key_Left}},
                   [nudge] { nudge(-1); }),
        addCommand({"beat-later", tr("Move Beat 5 ms &Later"), {fine | Qt::Key_Right}},
                   [nudge] { nudge(1); }),
        addCommand({"beat-hit-back", tr("Move Beat &Back to a Hit"), {coarse | Qt::Key_Left}},
                   [this] { moveToHit(false); }),
        addCommand({"beat-hit-on", tr("Move Beat &On to a Hit"), {coarse | Qt::Key_Right}},
                   [this] { moveToHit(true); }),
        addCommand({"first-of-bar", tr("Make It the Fi&rst of a Bar"), {Qt::Key_R}},
                   [this] {
                       const Range selected = tools_.workingRange();
                       startBar(selected.contains(selected_.value_or(0))
                                    ? selected
                                    : view_.whole().widened(1));
                   }),
        addCommand({"bars-from-here", tr("&Count Bars from Here On"), {Qt::SHIFT | Qt::Key_R}},
                   [this] {
                       startBar({selected_.value_or(0), view_.whole().end + 1});
                   })};
}

void BeatCorrections::addRangeCommands() {
    using RangeEdit = std::function<std::vector<Beat>(std::span<const Beat>, Range, Position, int)>;
    const auto addEdit = [this](const Workspace::Command& command, const QString& step,
                                const RangeEdit& edit) {
        return forAll_.emplace_back(addCommand(command, [=, this] {
            if (beatsIn(document_.project().beats, tools_.workingRange()).empty()) {
                workspace_.refuse(tr("There are no beats in the selection."));
                return;
            }
            tools_.change(step, [&](const std::vector<Beat>& beats) {
                return edit(beats, tools_.workingRange(), view_.whole().end, view_.sampleRateHz());
            });
        }));
    };
    tools_.menu()->addSeparator();
    halve_ = addEdit({"halve-beats", tr("&Half as Many Beats"), {Qt::Key_H}}, tr("Halve the Beats"),
                     [](auto beats, Range range, Position /*length*/, int /*rateHz*/) {
                         return withBeatsHalved(beats, range);
                     });
    double_ = addEdit({"double-beats", tr("&Twice as Many Beats"), {Qt::SHIFT | Qt::Key_H}},
                      tr("Double the Beats"), withBeatsDoubled);
    for (const auto& [action, label] : {std::pair{halve_, "½"}, std::pair{double_, "2×"}}) {
        action->setIconText(label);
        action->setToolTip(
            plainToolTip(action->toolTip() + '\n' + tr("In the selection, or else everywhere.")));
    }
    addEdit({"shift-beats", tr("Shift b&y Half a Beat")}, tr("Shift by Half a Beat"),
            withBeatsShifted);
    deleteMany_ = addEdit({"delete-beats", {}}, tr("Delete Beats"),
                          [](auto beats, Range range, Position /*length*/, int /*rateHz*/) {
                              return withBeatsReplaced(beats, range, {});
                          });
}

void BeatCorrections::showBeats() {
    const Project& project = document_.project();
    const std::vector<Beat> none;
    if (const std::vector<Beat>& beats = show_->isChecked() ? project.beats : none;
        beats != shown_) {
        shown_ = beats;
        const BeatMarks marks(beats, view_.sampleRateHz());
        lane_.setBeats(marks);
        editor_.setBeats(marks);
    }
    lane_.setTiming(document_.timeMap(), project.timing.grid.bpm > 0);
    if (shown_.empty() && lane_.hasFocus()) {
        editor_.setFocus();
    }
    lane_.setVisible(!shown_.empty());
    select(selected_);
}

void BeatCorrections::select(std::optional<Position> beat) {
    selected_ = beat && indexOfBeat(shown_, *beat) ? beat : std::nullopt;
    lane_.setSelectedBeat(selected_);
    editor_.setLitBeat(selected_);
    showSelected();
}

void BeatCorrections::showSelected() {
    for (QAction* action : forSelected_) {
        action->setEnabled(selected_.has_value());
    }
    for (QAction* action : forAll_ + QList{show_}) {
        action->setEnabled(!document_.project().beats.empty());
    }
    deleteMany_->setText(view_.selection().empty() ? tr("Remo&ve All Beats")
                                                   : tr("Remo&ve Beats in Selection"));
}

void BeatCorrections::selectNeighbour(bool later) {
    emit tools_.used();
    const Range visible = view_.visible();
    const Position start = visible.contains(view_.playhead()) ? view_.playhead()
                           : later                            ? visible.begin
                                                              : visible.end;
    const Position from = selected_.value_or(start - (later ? 1 : 0));
    const auto side = beatsIn(shown_, later ? Range{from + 1, view_.whole().end} : Range{0, from});
    if (!side.empty()) {
        const Position beat = (later ? side.front() : side.back()).position;
        select(beat);
        view_.reveal(beat);
        lane_.setFocus();
    }
}

void BeatCorrections::move(Position beat, Position to) {
    const Position length = view_.whole().end;
    to = allowedBeatPosition(document_.project().beats, beat, to, length, view_.sampleRateHz());
    if (tools_.change(tr("Move Beat"), [&](std::vector<Beat> beats) {
            return withBeatMoved(std::move(beats), beat, to, length, view_.sampleRateHz());
        })) {
        select(to);
    }
}

void BeatCorrections::moveToHit(bool later) {
    const Position beat = selected_.value_or(0);
    // The hit that it is on may have been placed a little apart from it.
    const Range own = Range{beat, beat + 1}.widened(view_.framesIn(beatNudgeSeconds));
    const std::vector<Position> hits = events_.hits();
    const auto next = std::ranges::lower_bound(hits, later ? own.end : own.begin);
    if (next != (later ? hits.end() : hits.begin())) {
        const Position hit = later ? *next : *std::prev(next);
        if (allowedBeatPosition(document_.project().beats, beat, hit, view_.whole().end,
                                view_.sampleRateHz()) == hit) {
            move(beat, hit);
            return;
        }
    }
    workspace_.notify(tr("There is no hit between this beat and its neighbour."));
}

void BeatCorrections::add(Position source) {
    if (tools_.change(tr("Add Beat"), [&](std::vector<Beat> beats) {
            return withBeatAdded(std::move(beats), source, view_.whole().end, view_.sampleRateHz());
        })) {
        select(source);
    }
}

void BeatCorrections::addAtPlayhead() {
    workspace_.playback().poll();
    add(workspace_.playback().status().playing
            ? snapToEvent(view_.playhead(), events_.events(), view_.framesIn(tapReachSeconds))
            : view_.playhead());
}

void BeatCorrections::remove(Position beat) {
    tools_.change(tr("Delete Beat"),
                  [&](std::vector<Beat> beats) { return withoutBeat(std::move(beats), beat); });
}

void BeatCorrections::startBar(Range range) {
    tools_.change(tr("Set the First Beat of a Bar"), [&](std::vector<Beat> beats) {
        return withBarStartingAt(std::move(beats), selected_.value_or(0), range);
    });
}

void BeatCorrections::setBeatsPerBar(int count) {
    tools_.change(tr("Change Beats per Bar"), [&](std::vector<Beat> beats) {
        return withBeatsPerBar(std::move(beats), count, tools_.workingRange());
    });
}

} // namespace selebi
