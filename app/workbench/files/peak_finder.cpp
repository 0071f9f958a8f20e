#include "app/workbench/files/peak_finder.h"

#include "core/audio/levels.h"

namespace selebi {
namespace {

constexpr Position peakBlockFrames = 32768;

} // namespace

PeakFinder::PeakFinder(Workspace& workspace, Range part, QObject* parent)
    : QObject(parent), workspace_(workspace), id_(workspace.document().project().selectedId),
      part_(part), searchedTo_(part.begin) {
    connect(&workspace.playback(), &Playback::polled, this, &PeakFinder::advance);
    connect(&job_, &Job::idle, this, &PeakFinder::advance);
    connect(&job_, &Job::failed, this, [this] {
        state_ = State::Unknown;
        emit changed();
    });
    advance();
}

void PeakFinder::advance() {
    if (state_ != State::Searching || job_.isBusy()) {
        return;
    }
    const Document& document = workspace_.document();
    const SharedRendition rendition = document.rendition(id_);
    const TrackStatus* track = workspace_.playback().track(id_);
    const Position ready = track && track->audio ? track->audio->readyFrames() : 0;
    if (searchedTo_ >= part_.end) {
        state_ = State::Found;
    } else if (id_ == 0) {
        search(document.heardSource(), rendition->sourceRange().begin, part_.end);
    } else if (track && part_.length() == rendition->frameCount() &&
               (track->state == RenderState::Done || track->state == RenderState::Rendering)) {
        peak_ = track->peak; // which the renderer has noted on its way
        state_ = track->state == RenderState::Done ? State::Found : State::Searching;
    } else if (ready > searchedTo_) {
        search(track->audio, 0, std::min(ready, part_.end));
    } else if (!track || track->state != RenderState::Rendering) {
        state_ = State::Unknown;
    }
    emit changed();
}

void PeakFinder::search(const SharedSource& audio, Position offset, Position end) {
    job_.start([this, audio, offset, begin = searchedTo_, end](const Job::Context& context) {
        float highest = 0;
        AudioBuffer block;
        for (Position at = begin; at < end; at += peakBlockFrames) {
            context.check();
            audio->read({offset + at, offset + std::min(at + peakBlockFrames, end)}, block);
            highest = std::max(highest, peakIn(block));
        }
        context.deliver([this, highest, end] {
            peak_ = std::max<double>(peak_, highest);
            searchedTo_ = end;
        });
    });
}

} // namespace selebi
