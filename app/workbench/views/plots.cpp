#include "app/workbench/views/plots.h"

#include "app/workbench/views/picture_view.h"
#include "app/workbench/views/result_view.h"
#include "app/workbench/views/source_view.h"
#include "widgets/plots/rate_lane.h"
#include "widgets/plots/result_lane.h"
#include "widgets/plots/waveform_lane.h"
#include "widgets/plots/windows_lane.h"

namespace selebi {

namespace {

template <typename Kind>
Kind& addLane(Workspace& workspace, const LaneStack::Slot& slot) {
    auto* lane = new Kind(workspace.view());
    workspace.lanes().addLane(lane, slot);
    return *lane;
}

} // namespace

Plots::Plots(Workspace& workspace) : QObject(&workspace) {
    auto& waveform = addLane<WaveformLane>(workspace, {"waveform", tr("Source"), 84});
    auto& dgt = addLane<PictureLane>(workspace, {"dgt", tr("DGT spectrogram"), 135});
    auto& nsdgt = addLane<PictureLane>(workspace, {"nsdgt", tr("NSDGT spectrogram"), 135});
    auto& mask = addLane<PictureLane>(workspace, {"mask", tr("Masks"), 120, false});
    auto& rate = addLane<RateLane>(workspace, {"rate", tr("Compression rate"), 88});
    auto& windows = addLane<WindowsLane>(workspace, {"windows", tr("Windows"), 78});
    auto& result = addLane<ResultLane>(workspace, {"result", tr("Result"), 112});
    auto& compared = addLane<ResultLane>(workspace, {"compared", tr("Compared"), 112, false});

    const auto* source = new SourceView(workspace, waveform);
    sourceView_ = source;
    eventLanes_ = {&waveform, &rate};
    const auto* analysis = new Analysis(workspace, rate, windows);
    new PictureView(workspace, *analysis, dgt, PictureView::Role::Plain);
    new PictureView(workspace, *analysis, nsdgt, PictureView::Role::Adapted);
    new PictureView(workspace, *analysis, mask, PictureView::Role::Mask);
    new ResultView(workspace, *source, result, ResultView::Role::Selected);
    new ResultView(workspace, *source, compared, ResultView::Role::Compared);

    auto* curves = new ChoiceButton(tr("Show"));
    curves->setObjectName("content");
    curves->setOptions({{"ratio", tr("Ratio")}, {"sums", tr("Magnitude sums")}}, {});
    rate.addControl(curves);
    connect(curves, &ChoiceButton::chosen, &rate,
            [&rate](const QString& key) { rate.setShowsSums(key == "sums"); });
    connect(&workspace.document(), &Document::changed, curves, [curves, &workspace] {
        const SharedRendition analysed = workspace.document().analysed();
        curves->setVisible(analysed && analysed->method()->detectionSettings);
    });
}

} // namespace selebi
