#include "core/separation/separation.h"

#include "core/separation/cached_source.h"
#include "core/transform/nsdgt.h"
#include "core/transform/overlap_add.h"

#include <mutex>
#include <numbers>
#include <utility>

namespace selebi {
namespace {

class MaskedSource final : public DerivedSource {
public:
    MaskedSource(SharedSource source, SharedSource guide, const MedianSettings& settings,
                 MaskRamp mask)
        : DerivedSource(std::move(source)), guide_(std::move(guide)), settings_(settings),
          mask_(mask) {}

    void read(Range range, AudioBuffer& block) const override {
        const int length = settings_.windowLength;
        const Range samples = range.widened(length);
        AudioBuffer audio;
        original().read(samples, audio);

        Nsdgt transform(length);
        OverlapAdd sum(channelCount(), range.begin);
        Spectra spectra;
        AudioBuffer grain;
        std::vector<float> gains(transform.binCount());
        const auto addFrame = [&](Position centre, std::span<const float> tonalness) {
            const Frame frame{centre, centre, length};
            std::transform(tonalness.begin(), tonalness.end(), gains.begin(), mask_);
            transform.analyse(audio, samples.begin, frame, spectra);
            for (Spectrum& spectrum : spectra) {
                std::transform(spectrum.begin(), spectrum.end(), gains.begin(), spectrum.begin(),
                               std::multiplies());
            }
            transform.synthesise(spectra, length, grain);
            sum.add(grain, frame);
        };
        visitTonalness(*guide_, settings_, range.widened(length / 2), addFrame);
        block.reset(channelCount(), range.length());
        sum.take(block);
    }

private:
    SharedSource guide_;
    MedianSettings settings_;
    MaskRamp mask_;
};

class RemainderSource final : public DerivedSource {
public:
    RemainderSource(SharedSource whole, SharedSource part)
        : DerivedSource(std::move(whole)), part_(std::move(part)) {}

    void read(Range range, AudioBuffer& block) const override {
        // Grains are read one by one, so the memory is kept.
        AudioBuffer taken = exchangeSpare({});
        part_->read(range, taken);
        original().read(range, block);
        for (int channel = 0; channel < channelCount(); ++channel) {
            const auto samples = block.channel(channel);
            std::transform(samples.begin(), samples.end(), taken.channel(channel).begin(),
                           samples.begin(), std::minus());
        }
        exchangeSpare(std::move(taken));
    }

private:
    AudioBuffer exchangeSpare(AudioBuffer given) const {
        const std::scoped_lock lock(mutex_);
        return std::exchange(spare_, std::move(given));
    }

    SharedSource part_;
    mutable std::mutex mutex_;
    mutable AudioBuffer spare_;
};

} // namespace

float MaskRamp::operator()(float tonalness) const {
    if (none == full) {
        return static_cast<float>(tonalness > full);
    }
    const float way = (tonalness - none) / (full - none);
    if (way <= 0 || way >= 1) {
        return static_cast<float>(way >= 1);
    }
    const float sine = std::sin(std::numbers::pi_v<float> / 2 * way);
    return sine * sine;
}

Separation separate(const SharedSource& source, const MedianSettings& settings, MaskRamp mask,
                    int threadCount) {
    return separate(source, source, settings, mask, threadCount);
}

Separation separate(const SharedSource& source, SharedSource guide, const MedianSettings& settings,
                    MaskRamp mask, int threadCount) {
    const SharedSource masked = cachedSource(
        std::make_shared<MaskedSource>(source, std::move(guide), settings, mask), threadCount);
    return {masked, remainderOf(source, masked)};
}

SharedSource remainderOf(SharedSource whole, SharedSource part) {
    return std::make_shared<RemainderSource>(std::move(whole), std::move(part));
}

} // namespace selebi
