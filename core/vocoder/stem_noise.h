#pragma once

#include "core/audio/audio_source.h"
#include "core/transform/nsdgt.h"

namespace selebi {

/// Makes a stem's grains of noise such that those of all stems add up to the guide's. The stem
/// gets its share of the guide's fresh noise. What of its own noise that share does not explain
/// adds up to nothing over the stems, and is kept with its phases scattered, alike in all of them.
class StemNoise {
public:
    /// Both are the noise parts, before any stretch.
    StemNoise(SharedSource stem, const SharedSource& guide, int windowLength);

    /// `fresh` is the spectrum of the guide's grain.
    void makeGrain(const Frame& frame, const Spectra& fresh, AudioBuffer& grain);

private:
    void divide(const Frame& frame, const Spectra& fresh);

    int stemChannels_;
    int guideChannels_;
    SharedSource both_;
    Nsdgt transform_;
    std::vector<float> evening_; ///< makes up for what grains of unrelated phases lose
    AudioBuffer samples_;
    Spectra heard_; ///< of both_
    Spectra shared_;
    Spectra own_;
};

} // namespace selebi
