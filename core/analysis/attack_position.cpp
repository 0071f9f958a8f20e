#include "core/analysis/attack_position.h"

#include <limits>
#include <numeric>

namespace selebi {
namespace {

// All of these are fitted. SELEBI's attacks are placed by them too.

/// The spans that are compared. A longer one after, or a shorter one before, puts the attack
/// where drums lose some of their shape; the other way, ripples of the waveform win.
constexpr double afterSeconds = 0.003;
constexpr double beforeSeconds = 0.012;
/// Sound this far under the loudest moment counts as silence. Lower starts hits at a faint rustle
/// before them, which costs shape and body; higher starts them late.
constexpr double slopeFloorShare = 0.003;
constexpr double leadInFloorShare = 0.001;
/// A rise of the waveform this steep, just ahead of the treble's, is where the hit really starts.
/// Lower spends the pin on the lead-in; higher leaves that to echo ahead.
constexpr double leadInRise = 10;
/// The first loud sample passes both of these. Lower is early, on the background; higher is late.
constexpr double quietShareOfAttack = 0.125;
constexpr double quietOverBackground = 4;
/// Longer takes a snare for a swell, and it loses attack and body; shorter follows single cycles.
constexpr double swellStepSeconds = 0.005;

/// The mean power over any span, of the waveform or of its slope.
class PowerProfile {
public:
    /// With a lag, of the difference between samples that far apart. It works in the last two.
    PowerProfile(const AudioSource& source, Range range, int lag, AudioBuffer& audio,
                 std::vector<double>& energy)
        : after_(source.framesIn(afterSeconds)), before_(source.framesIn(beforeSeconds)),
          range_(range), origin_(range.begin - before_), energy_(energy) {
        energy_.assign(range.length() + before_ + after_ + 1, 0);
        source.read({origin_ - lag, range.end + after_}, audio);
        const float earlierWeight = lag > 0 ? 1 : 0;
        for (int channel = 0; channel < audio.channelCount(); ++channel) {
            const auto samples = audio.channel(channel);
            for (std::size_t at = 0; at + 1 < energy_.size(); ++at) {
                const double value = samples[at + lag] - earlierWeight * samples[at];
                energy_[at + 1] += value * value;
            }
        }
        std::partial_sum(energy_.begin(), energy_.end(), energy_.begin());
    }

    [[nodiscard]] Attack steepestRiseBefore(Position end, double floorShare) const {
        double loudest = 0;
        for (Position at = range_.begin; at < range_.end; ++at) {
            loudest = std::max(loudest, powerAfter(at));
        }
        Attack attack{range_.begin, 0};
        for (Position at = range_.begin; at < end; ++at) {
            const double before = powerBefore(at) + floorShare * loudest;
            if (powerAfter(at) > attack.powerRise * before) {
                attack = {at, powerAfter(at) / before};
            }
        }
        attack.position = firstLoudSample(attack.position);
        return attack;
    }

    [[nodiscard]] double energyIn(Position from, int length) const {
        return energy_[from - origin_ + length] - energy_[from - origin_];
    }

private:
    [[nodiscard]] double powerAfter(Position at) const {
        return energyIn(at, after_) * (1.0 / after_);
    }
    [[nodiscard]] double powerBefore(Position at) const {
        return energyIn(at - before_, before_) * (1.0 / before_);
    }

    /// A click rises as steeply wherever in the span after it lies, so skip what is still quiet.
    [[nodiscard]] Position firstLoudSample(Position from) const {
        const double quiet =
            std::max(quietShareOfAttack * powerAfter(from),
                     quietOverBackground * std::sqrt(powerAfter(from) * powerBefore(from)));
        for (Position at = from; at < from + after_; ++at) {
            if (energyIn(at, 1) > quiet) {
                return at;
            }
        }
        return from;
    }

    int after_;
    int before_;
    Range range_;
    Position origin_;
    std::vector<double>& energy_;
};

/// The slope favours attacks over held bass. Its lag keeps the tilt the same at any rate.
int slopeLag(const AudioSource& source) {
    return std::max(source.framesIn(1.0 / 44100), 1);
}

} // namespace

double AttackFinder::swellAfter(Position attack) {
    const int step = source_.framesIn(swellStepSeconds);
    const Range span{attack, attack + 4 * step};
    const PowerProfile profile(source_, span, slopeLag(source_), audio_, energy_);
    double least = std::numeric_limits<double>::max();
    for (Position at = span.begin + step; at < span.end; at += step) {
        const double before = profile.energyIn(at - step, step);
        least = std::min(least, before > 0 ? profile.energyIn(at, step) / before : 0);
    }
    return least;
}

Attack AttackFinder::find(Range range) {
    Attack attack = PowerProfile(source_, range, slopeLag(source_), audio_, energy_)
                        .steepestRiseBefore(range.end, slopeFloorShare);

    const Range ahead{attack.position - source_.framesIn(longestLeadInSeconds),
                      attack.position + 1};
    const Attack leadIn =
        PowerProfile(source_, ahead, 0, audio_, energy_)
            .steepestRiseBefore(attack.position - source_.framesIn(afterSeconds), leadInFloorShare);
    if (leadIn.powerRise >= leadInRise) {
        attack.position = std::max<Position>(leadIn.position, 0);
    }
    return attack;
}

Attack findAttack(const AudioSource& source, Range range) {
    return AttackFinder(source).find(range);
}

double swellAfter(const AudioSource& source, Position attack) {
    return AttackFinder(source).swellAfter(attack);
}

} // namespace selebi
