#include "app/workbench/timing/timing_tools.h"

#include "app/workbench/timing/batch_dialog.h"
#include "core/time/exact_length.h"
#include "widgets/warping/speed_lane.h"

#include <QMenu>

namespace selebi {

TimingTools::TimingTools(Workspace& workspace)
    : QObject(&workspace), workspace_(workspace), document_(workspace.document()),
      view_(workspace.view()) {
    addSpeedPlot();
    addTrimCommands();
    addFileCommands();
    addBatchCommands(workspace);
}

void TimingTools::addSpeedPlot() {
    auto* lane = new SpeedLane(view_, SpeedLane::Time::Source);
    workspace_.lanes().addLane(lane, {"warp", tr("Local speed"), 80, false, "waveform"});
    connect(&document_, &Document::changed, lane, [this, lane] {
        lane->setTiming(document_.timeMap(),
                        {document_.project().timing.grid, view_.sampleRateHz()});
    });
}

void TimingTools::addTrimCommands() {
    constexpr auto menu = Workspace::Menu::Time;
    const auto trimTo = [this](const QString& name, ExactRange part) {
        document_.changeTiming(name, [&](Timing timing) {
            return withTrim(std::move(timing), part, view_.whole().end);
        });
    };
    trim_ = workspace_.addCommand(menu, {"trim", tr("&Trim to Selection"), {Qt::CTRL | Qt::Key_T}},
                                  [=, this] { trimTo(tr("Trim"), view_.exactSelection()); });
    trim_->setIconText(tr("Trim"));
    untrim_ = workspace_.addCommand(
        menu, {"untrim", tr("&Remove Trim"), {Qt::CTRL | Qt::SHIFT | Qt::Key_T}},
        [=, this] { trimTo(tr("Remove Trim"), ExactRange::of(view_.whole())); });
    untrim_->setIconText(tr("Untrim"));
    const auto enable = [this] {
        trim_->setEnabled(!view_.selection().empty());
        untrim_->setEnabled(document_.project().timing.trim.has_value());
    };
    connect(&document_, &Document::changed, this, enable);
    connect(&view_, &ViewState::selectionChanged, this, enable);
}

} // namespace selebi
