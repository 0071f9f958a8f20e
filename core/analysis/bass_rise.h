#pragma once

#include "core/audio/audio_source.h"
#include "core/transform/nsdgt.h"

namespace selebi {

/// How much of the spectrum under `highHz` is new just after an attack, from 0 to 1.
[[nodiscard]] double newShareOfBass(const AudioSource& source, Position attack, double highHz);

/// The same, in memory that it uses again. One for each thread.
class BassRiseMeter {
public:
    /// The source must outlive it.
    BassRiseMeter(const AudioSource& source, double highHz);

    [[nodiscard]] double newShareAt(Position attack);

private:
    const AudioSource& source_;
    Nsdgt transform_;
    AudioBuffer audio_;
    Spectra spectra_;
    std::vector<float> power_;
    std::vector<float> before_;
};

} // namespace selebi
