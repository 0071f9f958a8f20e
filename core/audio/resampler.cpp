#include "core/audio/resampler.h"

#include "core/audio/continued_source.h"
#include "core/audio/interleave.h"
#include "core/audio/streams.h"
#include "core/base/message.h"

#include <cmath>
#include <mutex>
#include <soxr.h>

namespace selebi {
namespace {

void checkSoxr(soxr_error_t error) {
    if (error != nullptr) {
        throw Error(translatable("Core", "Resampling failed: %1."), {error});
    }
}

soxr_t createSoxr(int channelCount, double ratio) {
    const soxr_quality_spec_t quality = soxr_quality_spec(SOXR_HQ, SOXR_HI_PREC_CLOCK);
    const soxr_runtime_spec_t oneThread = soxr_runtime_spec(1);
    soxr_error_t error = nullptr;
    static std::mutex creating; // soxr sets up shared tables here
    const std::scoped_lock lock(creating);
    soxr_t resampler = soxr_create(1, ratio, channelCount, &error, nullptr, &quality, &oneThread);
    checkSoxr(error);
    return resampler;
}

class ResampledStream final : public PiecewiseStream {
public:
    ResampledStream(std::unique_ptr<AudioStream> input, int channelCount, double ratio)
        : input_(std::move(input)), block_(channelCount, inputFrames),
          resampler_(createSoxr(channelCount, ratio), soxr_delete),
          room_(static_cast<std::size_t>(std::ceil(2 * inputFrames * ratio)) + inputFrames),
          output_(room_ * channelCount) {}

private:
    static constexpr Position inputFrames = 4096;

    void makePiece(AudioBuffer& piece) override {
        input_->pull(block_);
        interleave(block_, interleaved_);
        std::size_t made = 0;
        // With no count of the frames used to fill in, soxr takes them all.
        checkSoxr(soxr_process(resampler_.get(), interleaved_.data(), inputFrames, nullptr,
                               output_.data(), room_, &made));
        piece.reset(block_.channelCount(), static_cast<Position>(made));
        deinterleave(output_, piece);
    }

    std::unique_ptr<AudioStream> input_;
    AudioBuffer block_;
    std::unique_ptr<soxr, void (*)(soxr_t)> resampler_;
    std::size_t room_;
    std::vector<float> interleaved_;
    std::vector<float> output_;
};

/// Replaces all but the frames `known` by their continuation.
void continueAround(Range known, int sampleRateHz, AudioBuffer& sound) {
    ContinuedSource(excerptOf(std::make_shared<MemorySource>(sound, sampleRateHz), known))
        .read({-known.begin, sound.frameCount() - known.begin}, sound);
}

/// Replaces all but the frames `known` by their mirror image.
void mirrorAround(Range known, AudioBuffer& sound) {
    for (int channel = 0; channel < sound.channelCount(); ++channel) {
        const auto samples = sound.channel(channel);
        const auto nearest = [&](Position at) {
            return std::clamp(at, known.begin, known.end - 1);
        };
        for (Position at = 0; at < sound.frameCount(); ++at) {
            if (!known.contains(at)) {
                samples[at] = 2 * samples[nearest(at)] - samples[nearest(2 * nearest(at) - at)];
            }
        }
    }
}

/// How a sound is carried on past its ends.
struct Extension {
    Position leadIn = 0;
    Position reach = 0;   ///< after the end
    Position studied = 0; ///< of each end
    std::function<void(Range known, AudioBuffer&)> fill;
};

std::unique_ptr<AudioStream> withEndsExtended(std::unique_ptr<AudioStream> input, Position length,
                                              const Extension& extension) {
    const Position studied = std::min(length, extension.studied);
    const Position leadIn = extension.leadIn;
    input = withPartChanged(std::move(input), {length - studied, length + extension.reach},
                            std::bind_front(extension.fill, Range{0, studied}));
    if (leadIn == 0) {
        return input;
    }
    return withPartChanged(afterSilence(std::move(input), leadIn), {0, leadIn + studied},
                           std::bind_front(extension.fill, Range{leadIn, leadIn + studied}));
}

Position soxrReachAt(double ratio) {
    constexpr double filterReach = 128; // in frames at the lower rate
    return std::llround(filterReach / std::min(ratio, 1.0));
}

/// A number of input frames, `least` or more, that is all but a whole number of output frames.
Position lengthOnBothGrids(Position least, double ratio) {
    constexpr Position tried = 4096;
    const auto offGrid = [&](Position length) {
        return std::abs(std::remainder(static_cast<double>(length) * ratio, 1));
    };
    Position best = least;
    for (Position length = least; length < least + tried; ++length) {
        best = offGrid(length) < offGrid(best) ? length : best;
    }
    return best;
}

/// With the lengths that soxr's filter needs in place of those of `extension`.
std::unique_ptr<AudioStream> resampleExtended(std::unique_ptr<AudioStream> input, int channelCount,
                                              double ratio, Range part, Extension extension) {
    if (ratio == 1 || part.empty()) {
        return resample(std::move(input), channelCount, ratio);
    }
    extension.reach = soxrReachAt(ratio);
    extension.leadIn = part.begin == 0 ? lengthOnBothGrids(extension.reach, ratio) : 0;
    auto output =
        resample(withEndsExtended(std::move(input), part.length(), extension), channelCount, ratio);
    static_cast<void>(pullFrames(*output, channelCount,
                                 std::llround(static_cast<double>(extension.leadIn) * ratio)));
    return output;
}

} // namespace

std::unique_ptr<AudioStream> resample(std::unique_ptr<AudioStream> input, int channelCount,
                                      double ratio) {
    if (ratio == 1) {
        return input;
    }
    return std::make_unique<ResampledStream>(std::move(input), channelCount, ratio);
}

std::unique_ptr<AudioStream> resampleToEnd(std::unique_ptr<AudioStream> input, int channelCount,
                                           int sampleRateHz, double ratio, Range part) {
    return resampleExtended(std::move(input), channelCount, ratio, part,
                            {.studied = std::llround(continuationStudySeconds * sampleRateHz),
                             .fill = [sampleRateHz](Range known, AudioBuffer& sound) {
                                 continueAround(known, sampleRateHz, sound);
                             }});
}

std::unique_ptr<AudioStream> resampleToEndLinearly(std::unique_ptr<AudioStream> input,
                                                   int channelCount, double ratio, Range part) {
    return resampleExtended(std::move(input), channelCount, ratio, part,
                            {.studied = soxrReachAt(ratio) + 1, .fill = mirrorAround});
}

std::unique_ptr<AudioStream> withEndsMirrored(std::unique_ptr<AudioStream> input, Range part,
                                              Position leadIn, Position reach) {
    if (part.empty()) {
        return afterSilence(std::move(input), leadIn);
    }
    return withEndsExtended(std::move(input), part.length(),
                            {leadIn, reach, std::max(leadIn, reach) + 1, mirrorAround});
}

} // namespace selebi
