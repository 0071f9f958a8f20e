#include "tests/support/drum_pattern.h"

#include "core/transform/window.h"
#include "tests/support/signals.h"

namespace selebi::test {

AudioBuffer dryHit(const char* recordingName) {
    constexpr int length = 4850;
    const AudioBuffer whole = recording(recordingName);
    const auto samples = whole.channel(0);
    const auto isQuieter = [](float a, float b) { return std::abs(a) < std::abs(b); };
    const float peak = std::abs(*std::max_element(samples.begin(), samples.end(), isQuieter));
    const auto attack = std::find_if(samples.begin(), samples.end(),
                                     [&](float sample) { return std::abs(sample) > peak / 20; });
    const std::vector<float> fade = hannWindow(length);
    AudioBuffer hit(1, length);
    for (int at = 0; at < length && at < samples.end() - attack; ++at) {
        hit.channel(0)[at] = attack[at] / peak * (at < length / 2 ? 1 : fade[at]);
    }
    return hit;
}

DrumPattern dryHits(float gain) {
    DrumPattern pattern{AudioBuffer(1, 4 * testRateHz), {}};
    for (const char* name : {"drum_snare_hard", "drum_heavy_kick", "drum_cymbal_closed",
                             "drum_cowbell", "drum_tom_hi_hard", "drum_bass_hard", "elec_tick",
                             "perc_snap", "sn_dolf", "tabla_na", "tabla_ke1", "bd_haus"}) {
        pattern.attacks.push_back(8000 + 13337 * std::ssize(pattern.attacks));
        mixInto(pattern.audio, dryHit(name), pattern.attacks.back(), gain);
    }
    return pattern;
}

} // namespace selebi::test
