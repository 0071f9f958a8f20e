#include "app/workbench/views/analysis.h"

#include "core/display/column_cache.h"
#include "core/display/pieces.h"
#include "widgets/plots/rate_lane.h"
#include "widgets/plots/windows_lane.h"

namespace selebi {
namespace {

/// Six minutes of stereo at 44.1 kHz, which take a few seconds.
constexpr Position mostSamplesAnalysed = 32'000'000;
/// Holds the centre of any window that reaches into the view.
constexpr double planMarginSeconds = 0.25;

/// After zooming far in, a small range is quicker to draw and its scale fits better.
bool serves(Range computed, Range wanted) {
    return wanted.within(computed) == wanted && computed.length() < 8 * wanted.length();
}

bool samePlan(const MethodPlan& first, const MethodPlan& second) {
    return first.pins == second.pins &&
           std::equal(first.bands.begin(), first.bands.end(), second.bands.begin(),
                      second.bands.end(), [](const auto& a, const auto& b) {
                          return a.lowHz == b.lowHz && a.highHz == b.highHz && a.frames == b.frames;
                      });
}

} // namespace

Analysis::Analysis(Workspace& workspace, RateLane& rateLane, WindowsLane& windowsLane)
    : QObject(&workspace), workspace_(workspace), rateLane_(rateLane), windowsLane_(windowsLane) {
    connect(&workspace.document(), &Document::opened, this, [this] {
        rateJob_.cancel();
        dropOnsets();
        planJob_.cancel();
        rateSettings_.reset();
        planned_.reset();
        columns_.reset();
        rateLane_.setRate({}, 0);
        setPlan(nullptr);
    });
    connect(&workspace.document(), &Document::changed, this, &Analysis::refresh);
    connect(&workspace.view(), &ViewState::visibleChanged, this, &Analysis::refresh);
    connect(&workspace, &Workspace::layoutChanged, this, &Analysis::refresh);
    connect(&rateJob_, &Job::failed, &rateLane, &Lane::setNote);
    connect(&onsetJob_, &Job::failed, &rateLane, &Lane::setNote);
    connect(&planJob_, &Job::failed, &windowsLane, &Lane::setNote);
    rateLane.addSupplier([this] { return rateJob_.isBusy() || onsetJob_.isBusy(); });
    windowsLane.addSupplier([this] { return isPlanning(); });
}

QString Analysis::obstacle() const {
    const Document& document = workspace_.document();
    if (!document.analysed()) {
        return tr("Add a method to the comparison to see this.");
    }
    const int channels = std::max(document.source()->channelCount(), 2);
    return workspace_.view().visible().length() * channels > mostSamplesAnalysed
               ? tr("Zoom in to see this.")
               : QString();
}

void Analysis::refresh() {
    // In another layout, this would only take the cores from what is on screen.
    if (workspace_.currentLayout() == Workspace::Layout::Analyse) {
        refreshRate();
        refreshOnsets();
        refreshPlan();
    }
}

void Analysis::refreshRate() {
    const Document& document = workspace_.document();
    const SharedRendition analysed = document.analysed();
    const Method* method = analysed ? analysed->method() : nullptr;
    const QString name = document.nameOf(document.analysedId());
    rateLane_.setTitle(tr("Compression rate"), method ? name : QString());
    rateLane_.setNote(!method                 ? obstacle()
                      : !method->detectEvents ? tr("%1 follows no events.").arg(name)
                                              : QString());
    if (!method || !method->detectionSettings || !obstacle().isEmpty()) {
        rateJob_.cancel();
        rateSettings_.reset();
        rateLane_.setRate({}, 0);
        return;
    }
    const DetectionSettings settings =
        method->detectionSettings(analysed->job().settings, analysed->sampleRateHz());
    const Range wanted = workspace_.view().visible().widened(settings.windowLength);
    if (settings == rateSettings_ && serves(rateRange_, wanted)) {
        return;
    }
    rateSettings_ = settings;
    rateRange_ = wanted;
    if (!columns_ || columns_->windowLength() != settings.windowLength) {
        columns_ = std::make_shared<ColumnCache>(document.source(), settings.windowLength);
    }
    rateJob_.follow([this, source = document.source(), columns = columns_, settings,
                     wanted](const Job::Context& context) {
        context.deliver([this, settings, wanted,
                         rate = compressionRateInPieces(*source, settings, wanted,
                                                        context.progress(), columns.get())] {
            workspace_.eventFinder().take(wanted, rate.events);
            rateLane_.setRate(rate, settings.prominence);
        });
    });
}

void Analysis::refreshOnsets() {
    const SharedRendition analysed = workspace_.document().analysed();
    if (!obstacle().isEmpty() || !analysed->method()->onsetCurve) {
        dropOnsets();
        return;
    }
    const Range visible = workspace_.view().visible();
    if (analysed == onsetsOf_ && serves(onsetRange_, visible)) {
        return;
    }
    onsetsOf_ = analysed;
    onsetRange_ = visible.widened(visible.length() / 8).within(workspace_.view().whole());
    onsetJob_.follow([this, analysed, range = onsetRange_](const Job::Context& context) {
        context.deliver([this, curve = onsetCurveInPieces(*analysed->method(), analysed->job(),
                                                          range, context.progress())] {
            rateLane_.setOnsetCurve(curve);
        });
    });
}

void Analysis::dropOnsets() {
    if (std::exchange(onsetsOf_, nullptr)) {
        onsetJob_.cancel();
        rateLane_.setOnsetCurve({});
    }
}

void Analysis::refreshPlan() {
    const Document& document = workspace_.document();
    const SharedRendition analysed = document.analysed();
    const QString name = document.nameOf(document.analysedId());
    QString note = obstacle();
    if (note.isEmpty() && !analysed->method()->plan) {
        note = tr("%1 has no windows to show.").arg(name);
    }
    windowsLane_.setTitle(tr("Windows"), analysed ? name : QString());
    windowsLane_.setNote(note);
    if (!note.isEmpty()) {
        planJob_.cancel();
        planned_.reset();
        setPlan(nullptr);
        return;
    }
    const ViewState& view = workspace_.view();
    const Range wanted = view.visible().widened(view.framesIn(planMarginSeconds));
    if (analysed == planned_ && serves(planRange_, wanted)) {
        return;
    }
    // A view that has moved will move again, so plan a little ahead.
    planRange_ = wanted.widened(analysed == planned_ ? view.visible().length() / 4 : 0)
                     .within(view.whole().widened(view.framesIn(2 * planMarginSeconds)));
    planned_ = analysed;
    planJob_.follow(
        [this, analysed, range = planRange_, before = plan_](const Job::Context& context) {
            auto plan = std::make_shared<const MethodPlan>(
                planInPieces(*analysed->method(), analysed->job(), range, context.progress()));
            context.deliver([this, plan = before && samePlan(*before, *plan) ? before : plan] {
                setPlan(plan);
            });
        });
}

void Analysis::setPlan(std::shared_ptr<const MethodPlan> plan) {
    if (plan != plan_) {
        plan_ = std::move(plan);
        windowsLane_.setPlan(plan_);
        emit planChanged();
    }
}

} // namespace selebi
