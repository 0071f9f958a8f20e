#include "app/workbench/views/source_view.h"

#include "app/workbench/views/drawing.h"
#include "widgets/plots/overview.h"
#include "widgets/plots/waveform_lane.h"
#include "widgets/style/text.h"

#include <QFileInfo>

namespace selebi {

SourceView::SourceView(Workspace& workspace, WaveformLane& lane)
    : QObject(&workspace), workspace_(workspace), lane_(lane) {
    connect(&workspace.document(), &Document::opened, this, &SourceView::reset);
    connect(&workspace.lanes().overview(), &Overview::reshaped, this, &SourceView::refreshOverview);
    connect(&workspace.view(), &ViewState::visibleChanged, this, &SourceView::refreshLane);
    connect(&workspace.view(), &ViewState::displayChanged, this, &SourceView::refreshLane);
    connect(&lane, &Lane::reshaped, this, &SourceView::refreshLane);
    lane.addSupplier([this] { return laneJob_.isBusy(); });
    connect(this, &SourceView::peakFound, &lane, &WaveformLane::setPeak);
    connect(&overviewJob_, &Job::failed, &workspace, &Workspace::warn);
    // Every sample has been read by then.
    connect(&overviewJob_, &Job::idle, this, [this] {
        if (peaks_ && !std::exchange(hasWarned_, true)) {
            for (const AudioFile& stem : workspace_.document().piece().stems()) {
                for (const Message& warning : sampleWarnings(stem)) {
                    workspace_.warn(messageText(warning));
                }
            }
        }
    });
}

void SourceView::reset() {
    const Document& document = workspace_.document();
    peaks_.reset();
    overviewJob_.cancel();
    laneJob_.cancel();
    peaks_ = document.isOpen() ? std::make_shared<PeakCache>(document.source()) : nullptr;
    hasWarned_ = false;
    lane_.setTitle(tr("Source"),
                   QFileInfo(QString::fromStdString(document.audio().path)).fileName());
    lane_.setWaveform({});
    workspace_.lanes().overview().setWaveform({});
    refreshOverview();
    refreshLane();
}

void SourceView::refreshOverview() {
    if (!peaks_) {
        return;
    }
    const Range whole = peaks_->audio()->whole();
    const Columns columns = Columns::over(whole, workspace_.lanes().overview().columnCount());
    overviewJob_.follow([this, peaks = peaks_, columns, whole](const Job::Context& context) {
        drawWaveform(context, *peaks, columns, -1, whole.end, [this](const Waveform& waveform) {
            workspace_.lanes().overview().setWaveform(waveform);
            emit peakFound(waveform.peak());
        });
    });
}

void SourceView::refreshLane() {
    if (!peaks_ || !lane_.isVisible() || peaks_->audio() != workspace_.document().source()) {
        return;
    }
    const ViewState& view = workspace_.view();
    laneJob_.follow([this, peaks = peaks_, channel = view.display().channel,
                     columns = Columns::over(view.visible(), lane_.pixelSize().width())](
                        const Job::Context& context) {
        drawWaveform(context, *peaks, columns, channel, peaks->audio()->frameCount(),
                     [this](const Waveform& waveform) { lane_.setWaveform(waveform); });
    });
}

} // namespace selebi
