#include "core/playback/playable.h"

#include "core/render/rendition.h"

namespace selebi {

Playable::Playable(SharedSource original, Range heard, std::shared_ptr<PeakSurvey> survey)
    : original_(std::move(original)), heard_(heard), survey_(std::move(survey)) {}

Playable::Playable(SharedSource original, std::shared_ptr<const Rendition> rendition,
                   std::shared_ptr<PeakSurvey> survey)
    : original_(std::move(original)), heard_(rendition->sourceRange()),
      rendition_(std::move(rendition)), survey_(std::move(survey)) {}

Position Playable::frameCount() const {
    return rendition_ ? rendition_->frameCount() : original_->frameCount();
}

Range Playable::extent() const {
    return rendition_ ? Range{0, std::max(frameCount(), rendition_->outputPosition(heard_.end))}
                      : heard_;
}

double Playable::fromOriginal(double position) const {
    return rendition_ ? rendition_->toOutput(position) : position;
}

double Playable::toOriginal(double position) const {
    return rendition_ ? rendition_->toSource(position) : position;
}

std::shared_ptr<const RenderedAudio> Playable::rendered() const {
    const std::scoped_lock lock(mutex_);
    return rendered_;
}

void Playable::setRendered(std::shared_ptr<const RenderedAudio> audio) {
    const std::scoped_lock lock(mutex_);
    rendered_.swap(audio);
}

} // namespace selebi
