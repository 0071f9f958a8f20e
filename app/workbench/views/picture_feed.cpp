#include "app/workbench/views/picture_feed.h"

#include "app/workbench/views/drawing.h"
#include "core/display/spectrogram.h"

namespace selebi {
namespace {

void drawRequest(const PictureRequest& request, PictureBuilder& builder, const Progress& progress) {
    if (request.layer) {
        drawLayer(builder, *request.layer, request.rendition->job(), progress);
    } else if (request.plan) {
        drawNsdgt(builder, *request.source, *request.plan, request.channel, progress);
    } else {
        drawDgt(builder, *request.source, request.source->frameCount(), request.windowLength,
                request.channel, progress);
    }
}

} // namespace

PictureFeed::PictureFeed(std::function<void(const SharedPicture&)> show) : show_(std::move(show)) {
    connect(&maskJob_, &Job::failed, this, &PictureFeed::failed);
    connect(&job_, &Job::failed, this, &PictureFeed::failed);
}

Picture PictureFeed::maskPicture(const PictureRequest& request, KeptFrames& kept,
                                 const Progress& progress) {
    if (!kept.frames || kept.columns != request.grid.columns ||
        kept.windowLength != request.windowLength) {
        kept = {request.grid.columns, request.windowLength, {}};
    }
    const PercussiveFrames& frames =
        kept.frames
            ? *kept.frames
            : kept.frames.emplace(*request.source, kept.windowLength, kept.columns, progress);
    return frames.picture(request.grid, request.percussive.value_or(PercussiveView::BothMasks),
                          request.thresholds);
}

void PictureFeed::request(const PictureRequest& request) {
    const PictureRequest before = std::exchange(request_, request);
    if (before == request) {
        return;
    }
    // An older picture may stand in for a moment, but never for one of another kind.
    if (before.source != request.source || before.percussive != request.percussive ||
        before.layer != request.layer || !before.plan != !request.plan) {
        job_.cancel();
        maskJob_.cancel();
        kept_ = std::make_shared<KeptFrames>();
        show_(nullptr);
    }
    if (!request.source) {
        return;
    }
    if (request.percussive) {
        maskJob_.follow([request, show = show_, kept = kept_](const Job::Context& context) {
            context.deliver([show, picture = std::make_shared<const Picture>(maskPicture(
                                       request, *kept, context.progress()))] { show(picture); });
        });
        return;
    }
    job_.follow([request, show = show_](const Job::Context& context) {
        const bool isShare = request.layer && request.layer->scale == Layer::Scale::Share;
        drawPicture(context, request.grid, isShare ? Picture::Unit::Share : Picture::Unit::Decibels,
                    std::bind_front(drawRequest, std::cref(request)), show);
    });
}

} // namespace selebi
