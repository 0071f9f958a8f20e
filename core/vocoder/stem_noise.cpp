#include "core/vocoder/stem_noise.h"

#include "core/audio/mixing.h"
#include "core/audio/stem_share.h"
#include "core/base/angle.h"
#include "core/base/position_noise.h"
#include "core/transform/window.h"

#include <numbers>

namespace selebi {
namespace {

/// Bins on each side over which a share is judged. In a single bin the guide may all but cancel.
constexpr int shareReachBins = 4;

} // namespace

StemNoise::StemNoise(SharedSource stem, const SharedSource& guide, int windowLength)
    : stemChannels_(stem->channelCount()), guideChannels_(guide->channelCount()),
      both_(guideAndStem(guide, std::move(stem))), transform_(windowLength),
      shared_(stemChannels_, Spectrum(transform_.binCount())), own_(shared_) {
    // Scattered phases spread the 3/8 of the power that a window leaves over the whole grain, and
    // the overlap-add then divides it by the sum of two squared windows.
    for (const float weight : hannWindow(windowLength)) {
        evening_.push_back(std::sqrt((weight * weight + (1 - weight) * (1 - weight)) * 8 / 3));
    }
}

void StemNoise::makeGrain(const Frame& frame, const Spectra& fresh, AudioBuffer& grain) {
    both_->read(frame.sourceRange(), samples_);
    transform_.analyse(samples_, frame.sourceRange().begin, frame, heard_);
    divide(frame, fresh);
    transform_.synthesise(shared_, frame.windowLength, grain);
    transform_.synthesise(own_, frame.windowLength, samples_);
    for (int channel = 0; channel < stemChannels_; ++channel) {
        for (int at = 0; at < frame.windowLength; ++at) {
            grain.channel(channel)[at] += evening_[at] * samples_.channel(channel)[at];
        }
    }
}

void StemNoise::divide(const Frame& frame, const Spectra& fresh) {
    using Value = std::complex<double>;
    const int bins = transform_.binCount();
    const auto valuesAt = [](const Spectra& spectra, int firstChannel, int bin) {
        return [=, &spectra](int channel) { return Value(spectra[firstChannel + channel][bin]); };
    };
    std::vector<StemShare> ofBins(bins);
    for (int bin = 0; bin < bins; ++bin) {
        ofBins[bin].add(guideChannels_, valuesAt(heard_, guideChannels_, bin),
                        valuesAt(heard_, 0, bin));
    }
    for (int bin = 0; bin < bins; ++bin) {
        StemShare share;
        for (int near = std::max(bin - shareReachBins, 0);
             near < std::min(bin + shareReachBins + 1, bins); ++near) {
            share.add(ofBins[near]);
        }
        const Value freshMiddle = StemShare::middleOf(guideChannels_, valuesAt(fresh, 0, bin));
        const Value guideMiddle = StemShare::middleOf(guideChannels_, valuesAt(heard_, 0, bin));
        // The lanes below are taken by the guide's fresh noise.
        const double turns = turnsOf(randomBits(frame.output, guideChannels_ + bin));
        const Value scatter = std::polar(1.0, 2 * std::numbers::pi * turns);
        for (int channel = 0; channel < stemChannels_; ++channel) {
            shared_[channel][bin] = Complex(share.of(Value(fresh[channel][bin]), freshMiddle));
            own_[channel][bin] =
                Complex(scatter * (Value(heard_[guideChannels_ + channel][bin]) -
                                   share.of(Value(heard_[channel][bin]), guideMiddle)));
        }
    }
}

} // namespace selebi
