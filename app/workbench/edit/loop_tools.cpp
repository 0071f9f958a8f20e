#include "app/workbench/edit/loop_tools.h"

#include "app/workbench/edit/result_timeline.h"
#include "app/workbench/tools/transport_tools.h"
#include "widgets/style/text.h"
#include "widgets/timing/loop_panel.h"
#include "widgets/warping/loop_strip.h"

#include <QMenu>

namespace selebi {

LoopTools::LoopTools(Workspace& workspace, TransportTools& transport, LoopStrip& strip)
    : QObject(&workspace), workspace_(workspace), document_(workspace.document()),
      view_(workspace.view()), looping_(transport.looping()), strip_(strip) {
    addCommands();
    panel_ = new LoopPanel(add_, remove_);
    transport.setCountIn([this] { return prepareCountIn(); });
    connect(&strip, &LoopStrip::chosen, this, &LoopTools::choose);
    connect(panel_, &LoopPanel::chosen, this, &LoopTools::choose);
    connect(panel_, &LoopPanel::renamed, &workspace, &Workspace::focusPlots);
    connect(panel_, &LoopPanel::refused, &workspace, &Workspace::refuse);
    connect(panel_, &LoopPanel::loopEdited, this, [this](int index, const NamedLoop& loop) {
        document_.change(tr("Change Loop"), [&](Project& project) { project.loops[index] = loop; });
    });
    connect(&document_, &Document::opened, this, [this] { lastCurrent_ = -1; });
    connect(&document_, &Document::changed, this, &LoopTools::showLoops);
    connect(&view_, &ViewState::selectionChanged, this, &LoopTools::showLoops);
    // Queued, since a change of the document polls again.
    connect(&workspace.playback(), &Playback::polled, this, &LoopTools::riseAfterRepeat,
            Qt::QueuedConnection);
}

void LoopTools::addCommands() {
    QMenu* menu = workspace_.menu(Workspace::Menu::Play)->addMenu(tr("&Named Loops"));
    add_ = workspace_.addCommand(
        menu, {"add-loop", tr("&Keep Selection as a Loop"), {Qt::CTRL | Qt::Key_L}, "add"},
        [this] { add(); });
    rename_ = workspace_.addCommand(menu, {"rename-loop", tr("Re&name Loop")}, [this] {
        workspace_.showLayout(Workspace::Layout::Edit);
        panel_->startRenaming();
    });
    refit_ = workspace_.addCommand(menu, {"refit-loop", tr("&Fit Loop to Selection")}, [this] {
        document_.change(tr("Change Loop"), [this](Project& project) {
            project.loops[lastCurrent_].range = view_.exactSelection();
        });
    });
    remove_ =
        workspace_.addCommand(menu, {"delete-loop", tr("&Delete Loop"), {}, "remove"}, [this] {
            document_.change(tr("Delete Loop"), [index = current()](Project& project) {
                project.loops.erase(project.loops.begin() + index);
            });
            lastCurrent_ = current();
            showLoops();
        });
    menu->addSeparator();
    stepping_ = {
        workspace_.addCommand(menu, {"previous-loop", tr("&Previous Loop"), {Qt::Key_BracketLeft}},
                              [this] { step(-1); }),
        workspace_.addCommand(menu, {"next-loop", tr("Ne&xt Loop"), {Qt::Key_BracketRight}},
                              [this] { step(1); })};
}

int LoopTools::current() const {
    return loopIndexOf(document_.project(), view_.exactSelection());
}

const NamedLoop* LoopTools::practised() const {
    return current() >= 0 && looping_.isChecked() ? &document_.project().loops[current()] : nullptr;
}

void LoopTools::showLoops() {
    const std::vector<NamedLoop>& loops = document_.project().loops;
    const TimeMap& map = document_.timeMap();
    const int index = current();
    lastCurrent_ = index >= 0 ? index : lastCurrent_ < std::ssize(loops) ? lastCurrent_ : -1;
    std::vector<LoopStrip::Band> bands;
    bands.reserve(loops.size());
    for (const NamedLoop& loop : loops) {
        bands.push_back({QString::fromStdString(loop.name),
                         {map.toOutput(loop.range.begin), map.toOutput(loop.range.end)}});
    }
    const bool isFreeSelection = index < 0 && !view_.selection().empty();
    refit_->setEnabled(isFreeSelection && lastCurrent_ >= 0);
    refit_->setText(
        refit_->isEnabled()
            ? tr("&Fit “%1” to Selection").arg(withoutMnemonics(bands[lastCurrent_].name))
            : tr("&Fit Loop to Selection"));
    add_->setEnabled(isFreeSelection && loops.size() < maxLoops);
    rename_->setEnabled(index >= 0);
    remove_->setEnabled(index >= 0);
    for (QAction* action : stepping_) {
        action->setEnabled(!loops.empty());
    }
    strip_.setBands(std::move(bands), index);
    panel_->setLoops(loops, index);
}

void LoopTools::add() {
    document_.change(tr("Add Loop"), [this](Project& project) {
        NamedLoop loop{{}, view_.exactSelection()};
        const auto isTaken = [&](const NamedLoop& other) { return other.name == loop.name; };
        for (int number = 1;
             loop.name.empty() || std::any_of(project.loops.begin(), project.loops.end(), isTaken);
             ++number) {
            loop.name = tr("Loop %1").arg(number).toStdString();
        }
        project.loops.push_back(std::move(loop));
        std::stable_sort(
            project.loops.begin(), project.loops.end(),
            [](const auto& a, const auto& b) { return a.range.begin < b.range.begin; });
    });
    looping_.setChecked(true);
    if (workspace_.currentLayout() == Workspace::Layout::Edit) {
        panel_->startRenaming();
    }
}

void LoopTools::choose(int index) {
    const ExactRange range = document_.project().loops[index].range;
    const Range frames = range.rounded();
    view_.setExactSelection(range);
    looping_.setChecked(true);
    view_.seek(frames.begin);
    if (frames.within(view_.visible()) != frames) {
        view_.setVisible(frames.widened(frames.length() / 10));
    }
}

void LoopTools::step(int direction) {
    const auto count = static_cast<int>(document_.project().loops.size());
    const int from = lastCurrent_ >= 0 ? lastCurrent_ : direction > 0 ? -1 : 0;
    choose((from + direction + count) % count);
}

int LoopTools::prepareCountIn() {
    const NamedLoop* loop = practised();
    const BeatGrid& grid = document_.project().timing.grid;
    if (!loop || loop->countInBars == 0) {
        return 0;
    }
    if (grid.bpm <= 0) {
        workspace_.refuse(tr("A count-in needs a tempo: type it, or tap it with B."));
        return 0;
    }
    view_.seek(view_.selection().begin);
    return loop->countInBars * grid.beatsPerBar;
}

void LoopTools::riseAfterRepeat() {
    const PlaybackStatus& status = workspace_.playback().status();
    const int repeats = status.laps - std::exchange(laps_, status.laps);
    const NamedLoop* loop = practised();
    const double speedPercent = 100 / document_.project().timing.factor;
    if (repeats > 0 && status.playing && loop && loop->risePercent > 0 &&
        document_.project().selectedId != 0 && speedPercent < loop->topSpeedPercent - 1e-9) {
        const double next =
            std::min(speedPercent + repeats * loop->risePercent, loop->topSpeedPercent);
        document_.continueTiming(tr("Rise in Speed"), [next](Timing timing) {
            return withFactor(std::move(timing), 100 / next);
        });
    }
}

} // namespace selebi
