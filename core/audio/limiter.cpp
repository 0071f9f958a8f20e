#include "core/audio/limiter.h"

#include "core/audio/levels.h"
#include "core/audio/true_peak.h"
#include "core/base/denormals.h"

namespace selebi {
namespace {

constexpr Position shortestLimiterPiece = 4096;
constexpr double loopGainBlendSeconds = 0.01;

float gainAfter(GainCut cut) {
    return static_cast<float>(wholeGainCut - cut) / wholeGainCut;
}

} // namespace

Limiter::Limiter(std::unique_ptr<AudioStream> input, LimiterSettings settings)
    : input_(endedAfter(std::move(input), settings.frameCount)), settings_(std::move(settings)),
      envelope_(settings_.sampleRateHz), lookAhead_(envelope_.delay() + truePeakReach),
      pieceLength_(std::max<Position>(shortestLimiterPiece, lookAhead_)),
      start_(-lookAhead_ - pieceLength_), held_(settings_.channelCount, pieceLength_ + lookAhead_),
      arriving_(settings_.channelCount, pieceLength_), needed_(pieceLength_ + envelope_.delay()),
      cutsAtLoopStarts_(settings_.loops.size()) {}

LimiterReport Limiter::report() const {
    if (deepestCut_ == 0) {
        return {largestSample_};
    }
    // A gain of 0 takes a sample 144 dB over the ceiling.
    return {largestSample_, -20 * std::log10(gainAfter(std::min(deepestCut_, wholeGainCut - 1))),
            outputEnergy_ > 0 ? 10 * std::log10(inputEnergy_ / outputEnergy_) : 0};
}

void Limiter::makePiece(AudioBuffer& piece) {
    const DenormalsAsZero fastFades;
    takeInput();
    findNeededCuts();
    cuts_.assign(needed_.end() - pieceLength_, needed_.end());
    envelope_.smooth(cuts_);
    const Range frames{std::max<Position>(start_, 0), start_ + pieceLength_};
    closeLoops(frames);

    const auto cuts = std::span(cuts_).last(frames.length());
    piece.resize(settings_.channelCount, frames.length());
    piece.copy(held_, {frames.begin - start_, pieceLength_}, 0);
    const GainCut deepest = cuts.empty() ? 0 : std::ranges::max(cuts);
    deepestCut_ = std::max(deepestCut_, deepest);
    for (int channel = 0; channel < piece.channelCount(); ++channel) {
        const auto samples = piece.channel(channel);
        inputEnergy_ += energyIn(samples);
        if (deepest > 0) {
            std::ranges::transform(samples, cuts, samples.begin(), [](float sample, GainCut cut) {
                return sample * gainAfter(cut);
            });
        }
        outputEnergy_ += energyIn(samples);
    }
}

void Limiter::takeInput() {
    start_ += pieceLength_;
    held_.copy(held_, {pieceLength_, held_.frameCount()}, 0);
    input_->pull(arriving_);
    held_.copy(arriving_, {0, pieceLength_}, lookAhead_);
}

void Limiter::findNeededCuts() {
    const auto ceiling = static_cast<float>(std::pow(10, settings_.ceilingDb / 20));
    peaks_.assign(pieceLength_, 0);
    for (int channel = 0; channel < held_.channelCount(); ++channel) {
        const auto samples = held_.channel(channel).last(pieceLength_ + 2 * truePeakReach);
        const float largest = peakIn(samples);
        largestSample_ = std::max(largestSample_, largest);
        if (largest * truePeakBound() > ceiling) {
            raiseToTruePeaks(samples, peaks_);
        }
    }
    std::shift_left(needed_.begin(), needed_.end(), pieceLength_);
    std::ranges::transform(peaks_, needed_.end() - pieceLength_, [&](float peak) {
        return peak > ceiling ? wholeGainCut - static_cast<GainCut>(ceiling / peak * wholeGainCut)
                              : 0;
    });
}

void Limiter::closeLoops(Range frames) {
    const auto longestBlend = static_cast<Position>(loopGainBlendSeconds * settings_.sampleRateHz);
    for (std::size_t index = 0; index < settings_.loops.size(); ++index) {
        const Range loop = settings_.loops[index];
        GainCut& first = cutsAtLoopStarts_[index];
        first = frames.contains(loop.begin) ? cuts_[loop.begin - start_] : first;
        const Position length = std::min(longestBlend, loop.length() / 2);
        const Range blended = Range{loop.end, loop.end}.widened(length).within(frames);
        for (Position at = blended.begin; at < blended.end; ++at) {
            const double share =
                nearness(static_cast<double>(std::abs(at - loop.end)), static_cast<double>(length));
            GainCut& cut = cuts_[at - start_];
            cut = std::max(needed_[at - start_], cut + static_cast<GainCut>(share * (first - cut)));
        }
    }
}

} // namespace selebi
