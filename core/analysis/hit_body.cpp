#include "core/analysis/hit_body.h"

#include "core/base/ramp.h"
#include "core/simd/kernels.h"

namespace selebi {
namespace {

/// Fitted. With a shorter window the notes of a chord beat, and seem to move; a longer one would
/// delay a live stream.
constexpr double bodyWindowSeconds = 0.093;
/// Derived: the centres of four windows, in eighths of one after the attack. The first ends at it,
/// the second holds the hit, and from the third on a hit can only fade.
constexpr std::array bodyWindowEighths{-4, 1, 4, 7};
/// Fitted: a rise by less than this is chance. Less shortens the pins over held notes; more lets
/// a voice lurch.
constexpr float chanceRiseRatio = 1.1F;
/// Fitted: the weight of what is still sounding at the end. More robs ringing drums of their body;
/// less hurries the start of sung and bowed notes.
constexpr float stayingWeight = 0.07F;
/// Fitted: of what dies away over what moves. Higher loses bodies; lower makes a voice lurch.
constexpr Ramp bodyLeadDb{9, 15};

int bodyWindowLength(const AudioSource& source) {
    return windowLengthFor(bodyWindowSeconds, source.sampleRateHz());
}

} // namespace

HitBodies::HitBodies(const AudioSource& source)
    : source_(source), transform_(bodyWindowLength(source)) {
    magnitudes_.fill(std::vector<float>(transform_.binCount()));
}

Position HitBodies::lookAhead(const AudioSource& source) {
    return (bodyWindowEighths.back() + 4) * bodyWindowLength(source) / 8;
}

double HitBodies::shareAt(Position attack) {
    const int length = transform_.fftSize();
    const Range range{attack - length, attack + lookAhead(source_)};
    source_.read(range, audio_);
    for (std::size_t index = 0; index < magnitudes_.size(); ++index) {
        const Position centre = attack + bodyWindowEighths.at(index) * length / 8;
        transform_.analyse(audio_, range.begin, {centre, centre, length}, spectra_);
        simd::magnitude(spectra_, magnitudes_.at(index));
    }
    const auto& [before, hit, early, late] = magnitudes_;
    const auto squareAbove = [](float value, float other) {
        const float excess = std::max(value - other, 0.0F);
        return excess * excess;
    };
    float held = 0;
    float dying = 0;
    float rising = 0;
    float staying = 0;
    for (std::size_t bin = 0; bin < hit.size(); ++bin) {
        held += before[bin] * before[bin];
        dying += squareAbove(hit[bin], std::max(before[bin], late[bin]));
        rising += squareAbove(late[bin], chanceRiseRatio * early[bin]);
        staying += squareAbove(late[bin], before[bin]);
    }
    // A drum's own glide is no reason to hurry it, so no more can move than was there before.
    const float moving = std::max(std::min(rising, held), stayingWeight * staying);
    const float ratio = dying / moving;
    return ratio > 0 ? bodyLeadDb(10 * std::log10(ratio)) : 0;
}

} // namespace selebi
