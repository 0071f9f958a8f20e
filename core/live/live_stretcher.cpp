#include "core/live/live_stretcher.h"

#include "core/base/denormals.h"
#include "core/base/message.h"
#include "core/methods/method_table.h"
#include "core/methods/selebi.h"
#include "core/methods/selebi_plus.h"
#include "core/methods/stretch.h"

#include <utility>

namespace selebi {
namespace {

/// Planning looks at the sound around each range again, so it waits for this share of a window.
constexpr int planStepsPerWindow = 8;

auto setupMakerOf(const std::string& methodId) {
    if (methodId != "selebi" && methodId != "selebi-plus") {
        throw Error(translatable("Core", "Only selebi and selebi-plus can stretch live, not %1."),
                    {methodId});
    }
    return methodId == "selebi" ? selebiVocoder : selebiPlusVocoder;
}

} // namespace

LiveStretcher::LiveStretcher(const LiveSettings& settings)
    : makeSetup_(setupMakerOf(settings.methodId)),
      source_(std::make_shared<GrowingSource>(settings.sampleRateHz,
                                              std::max(settings.channelCount, 0))),
      job_{source_,
           TimeMap().withFactorFrom(0, std::max(settings.factor, settings.largestFactor),
                                    source_->frameCount()),
           settings.settings} {
    checkJob(methodById(settings.methodId), job_);
    vocoder_ = startVocoder(makeSetup_(job_), 0);
    setFactor(settings.factor);
}

void LiveStretcher::push(const AudioBuffer& block) {
    if (source_->finished() || block.channelCount() != source_->channelCount()) {
        throw Error(
            translatable("Core", "This stream takes blocks of %1 channels until it is finished."),
            {std::to_string(source_->channelCount())});
    }
    source_->append(block);
    planAhead();
}

void LiveStretcher::setFactor(double factor) {
    job_.timeMap = job_.timeMap.withFactorFrom(source_->received(), factor, source_->frameCount());
    setup_ = makeSetup_(job_);
    setupIsStale_ = true;
}

void LiveStretcher::finish() {
    source_->finish();
    vocoder_->replan(makeSetup_(job_));
    readyUntil_ = job_.timeMap.outputPosition(source_->received());
}

void LiveStretcher::planAhead() {
    const Position horizon = source_->received() - setup_.plannerLookAhead;
    if (horizon < plannedUntil_ + setup_.longestWindow / planStepsPerWindow) {
        return;
    }
    const DenormalsAsZero fastFades;
    if (std::exchange(setupIsStale_, false)) {
        vocoder_->replan(makeSetup_(job_)); // made now, when the start of the sound is known
    }
    plannedUntil_ = horizon;
    readyUntil_ = std::max(readyUntil_, vocoder_->planUntil(horizon));
}

void LiveStretcher::pull(AudioBuffer& block) {
    if (block.frameCount() > available() || block.channelCount() != source_->channelCount()) {
        throw Error(translatable("Core", "Only %1 frames of %2 channels are available."),
                    {std::to_string(available()), std::to_string(source_->channelCount())});
    }
    const Range pulled{pulled_, pulled_ + block.frameCount()};
    const DenormalsAsZero fastFades;
    vocoder_->pull(block);
    if (job_.timeMap.smallestFactor() == 1 && job_.timeMap.largestFactor() == 1) {
        source_->read(pulled, block);
    }
    pulled_ = pulled.end;
    // Detection looks back as far as it looks ahead, and a second more for its reference level.
    source_->forgetBefore(job_.timeMap.sourcePosition(pulled_) - 2 * latencyFrames() -
                          source_->framesIn(1));
}

Position LiveStretcher::latencyFrames() const {
    // A sample is final once the frames within half a window of it, and one more, are planned.
    const double overlap =
        (setup_.longestWindow / 2.0 + filterReachOf(setup_)) / job_.timeMap.smallestFactor();
    return setup_.plannerLookAhead + std::llround(overlap) + setup_.longestSourceHop +
           setup_.longestLag + setup_.longestWindow / planStepsPerWindow;
}

} // namespace selebi
