#include "app/workbench/compare/lane_feed.h"

#include "app/workbench/views/drawing.h"
#include "core/audio/streams.h"
#include "core/display/spectrogram.h"
#include "widgets/listening/candidate_lane.h"
#include "widgets/style/text.h"

namespace selebi {

namespace {

/// Ten seconds of stereo at 44.1 kHz. Every lane may want one at once.
constexpr Position mostSamplesOnTheSpot = 882'000;
/// Holds the windows at the edges of the view, and lets a preview settle.
constexpr double laneMarginSeconds = 0.3;
/// A render that grows through the view is drawn this many times.
constexpr Position drawingsOfGrowth = 8;

} // namespace

LaneFeed::LaneFeed(Workspace& workspace, CandidateLane& lane, int id)
    : workspace_(workspace), lane_(lane), id_(id) {}

const TrackStatus* LaneFeed::followTrack() {
    const TrackStatus* track = workspace_.playback().track(id_);
    const SharedSource audio = track ? track->audio : nullptr;
    if (peaks_ && peaks_->audio() != audio) {
        peaks_.reset();
    }
    return track;
}

void LaneFeed::rest() {
    std::ignore = followTrack();
    if (sight_.rendition) {
        job_.cancel();
        sight_ = {};
    }
}

LaneFeed::Sight LaneFeed::resultSight(const TrackStatus* track) const {
    const SharedRendition rendition = workspace_.document().rendition(id_);
    if (!rendition || !track || track->state == RenderState::Failed) {
        return {};
    }
    Sight sight{.rendition = rendition,
                .grid = lane_.grid([&](double source) { return rendition->toOutput(source); })};
    const auto& edges = sight.grid.columns.edges;
    const Range needed = Range{std::llround(edges.front()), std::llround(edges.back())}
                             .widened(workspace_.view().framesIn(laneMarginSeconds))
                             .within({0, rendition->frameCount()});
    const Position ready = peaks_ ? track->audio->readyFrames() : 0;
    if (ready < needed.end && needed.length() * rendition->channelCount() <= mostSamplesOnTheSpot) {
        sight.preview = needed;
        return sight;
    }
    const Position step = needed.length() / drawingsOfGrowth + 1;
    sight.readyFrames = ready >= needed.end ? needed.end : ready / step * step;
    sight.peaks = peaks_;
    return peaks_ && (sight.readyFrames > needed.begin || needed.empty()) ? sight : Sight();
}

QString LaneFeed::noteFor(const TrackStatus* track, const Sight& sight) const {
    if (sight.rendition) {
        return {};
    }
    if (!track) {
        return workspace_.document().problem(id_);
    }
    return track->state == RenderState::Failed || track->state == RenderState::NoRoom
               ? messageText(track->problem)
               : QString();
}

void LaneFeed::refresh(const std::shared_ptr<PeakCache>& sourcePeaks, int windowLength) {
    const TrackStatus* track = followTrack();
    if (!peaks_ && track && track->audio) {
        peaks_ = std::make_shared<PeakCache>(track->audio);
    }
    Sight sight = id_ != 0 ? resultSight(track)
                           : Sight{.rendition = workspace_.document().rendition(0),
                                   .peaks = sourcePeaks,
                                   .readyFrames = sourcePeaks->audio()->frameCount(),
                                   .grid = lane_.grid()};
    sight.channel = workspace_.view().display().channel;
    sight.windowLength = windowLength;
    lane_.setNote(noteFor(track, sight));
    const Sight before = std::exchange(sight_, sight);
    if (before == sight) {
        return;
    }
    // What is there may stand in while the view moves, but never for another sound.
    if (before.rendition != sight.rendition || before.windowLength != windowLength) {
        job_.cancel();
        lane_.setPicture(nullptr);
        lane_.setWaveform({});
    }
    if (sight.rendition) {
        job_.follow(
            [sight, &lane = lane_](const Job::Context& context) { draw(context, sight, lane); });
    }
}

void LaneFeed::draw(const Job::Context& context, Sight sight, CandidateLane& lane) {
    if (!sight.peaks) {
        const Rendition& rendition = *sight.rendition;
        sight.readyFrames = sight.preview.length();
        sight.peaks = std::make_shared<PeakCache>(
            std::make_shared<MemorySource>(pullFrames(*rendition.start(sight.preview.begin),
                                                      rendition.channelCount(), sight.readyFrames),
                                           rendition.sampleRateHz()));
        std::ranges::for_each(sight.grid.columns.edges, [&](double& edge) {
            edge -= static_cast<double>(sight.preview.begin);
        });
    }
    if (sight.windowLength > 0) {
        const auto drawSpectra = [&](PictureBuilder& builder, const Progress& progress) {
            drawDgt(builder, *sight.peaks->audio(), sight.readyFrames, sight.windowLength,
                    sight.channel, progress);
        };
        drawPicture(context, sight.grid, Picture::Unit::Decibels, drawSpectra,
                    std::bind_front(&CandidateLane::setPicture, &lane));
    } else {
        drawWaveform(context, *sight.peaks, sight.grid.columns, sight.channel, sight.readyFrames,
                     std::bind_front(&CandidateLane::setWaveform, &lane));
    }
}

} // namespace selebi
