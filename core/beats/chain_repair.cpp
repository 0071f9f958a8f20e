#include "core/beats/chain_repair.h"

#include <cmath>

namespace selebi {
namespace {

/// 15 ms, which is about as far as one hit's peak in the curves is from another's.
constexpr Position sameHitSteps = 3;
// A slip gains little, so a chain whose accents are much the stronger is right. One that is soon
// back in step needs less proof. Chosen on the songs in docs/beats.md.
constexpr double slipAccentShare = 0.85;
constexpr double briefSlipAccentShare = 0.55;
constexpr std::size_t shortestSlipBeats = 8;
constexpr std::size_t longestBriefSlipBeats = 128;

constexpr double offBeatBassRatio = 1.35;
constexpr float faintestBass = 0.02F;
/// The beat follows a swung off-beat by this share of its length, from a hard swing to a light one.
constexpr std::array afterSwungOffBeat{0.29, 0.33, 0.37, 0.41};
/// Swung songs have 0.4 to 1 times the chain's accent there, and under 0.1 of that anywhere later.
constexpr double leastSwungBeatAccent = 0.3;
constexpr double mostAccentAfterSwungBeat = 0.35;

Range stepsAround(const PulseCurves& curves, Position step) {
    return Range{step, step + 1}.widened(sameHitSteps).within({0, curves.stepCount()});
}

/// The most accented steps that lie about a share of the way from each of a chain's to the next.
std::vector<Position> stepsBetween(const PulseCurves& curves, std::span<const Position> chain,
                                   double share) {
    std::vector<Position> between;
    for (std::size_t beat = 1; beat < chain.size(); ++beat) {
        const auto length = static_cast<double>(chain[beat] - chain[beat - 1]);
        const Range near =
            stepsAround(curves, chain[beat - 1] + static_cast<Position>(share * length));
        Position best = near.begin;
        for (Position step = near.begin; step < near.end; ++step) {
            best = curves.accentAt(step) > curves.accentAt(best) ? step : best;
        }
        between.push_back(best);
    }
    return between;
}

double accentOn(const PulseCurves& curves, std::span<const Position> steps) {
    double sum = 0;
    for (const Position step : steps) {
        sum += std::max(curves.accentAt(step), 0.0F);
    }
    return sum;
}

double bassOn(const PulseCurves& curves, std::span<const Position> steps, float least) {
    double sum = 0;
    for (const Position step : steps) {
        const Range near = stepsAround(curves, step);
        sum += std::max(
            std::ranges::max(std::span(curves.registers[0]).subspan(near.begin, near.length())),
            least);
    }
    return sum;
}

/// Of those at several shares of the way, the ones with most accent.
std::vector<Position> strongestBetween(const PulseCurves& curves, std::span<const Position> chain,
                                       std::span<const double> shares) {
    std::vector<Position> best;
    for (const double share : shares) {
        if (auto steps = stepsBetween(curves, chain, share);
            best.empty() || accentOn(curves, steps) > accentOn(curves, best)) {
            best = std::move(steps);
        }
    }
    return best;
}

/// With one more at either end, where the first and last beats lie. They are dropped later if
/// silent.
std::vector<Position> withOuterBeats(const PulseCurves& curves, std::vector<Position> between) {
    between.insert(between.begin(), std::max<Position>(2 * between[0] - between[1], 0));
    between.push_back(std::min(2 * between.back() - between.end()[-2], curves.stepCount() - 1));
    return between;
}

} // namespace

std::vector<Position> withoutSlips(const PulseCurves& curves, std::span<const Position> chain,
                                   std::span<const Position> firm, int parts) {
    if (firm.size() < 3) {
        return {chain.begin(), chain.end()};
    }
    std::vector<double> shares(parts);
    for (int part = 0; part < parts; ++part) {
        shares[part] = 1.0 * part / parts;
    }
    const std::vector<Position> held =
        withOuterBeats(curves, strongestBetween(curves, firm, shares));
    std::vector<Position> mended;
    auto ownFrom = chain.begin();
    auto heldFrom = held.begin();
    const auto takeBetterUpTo = [&](auto ownEnd, auto heldEnd) {
        const std::span<const Position> own(ownFrom, ownEnd);
        const std::span<const Position> other(heldFrom, heldEnd);
        const bool returns = ownFrom != chain.begin() && ownEnd != chain.end() &&
                             own.size() == other.size() && own.size() <= longestBriefSlipBeats;
        const bool hasSlipped =
            own.size() >= shortestSlipBeats &&
            accentOn(curves, other) >
                (returns ? briefSlipAccentShare : slipAccentShare) * accentOn(curves, own);
        std::ranges::copy(hasSlipped ? other : own, std::back_inserter(mended));
    };
    for (auto own = chain.begin(); own != chain.end(); ++own) {
        const auto same = std::lower_bound(heldFrom, held.end(), *own - sameHitSteps);
        if (same != held.end() && *same <= *own + sameHitSteps) {
            takeBetterUpTo(own, same);
            mended.push_back(*own);
            ownFrom = own + 1;
            heldFrom = same + 1;
        }
    }
    takeBetterUpTo(chain.end(), held.end());
    return mended;
}

std::vector<Position> movedOntoBeats(const PulseCurves& curves, std::vector<Position> chain) {
    if (chain.size() < 3) {
        return chain;
    }
    // Hi-hats and chords can be loudest between the beats, but the bass seldom is.
    if (auto halfway = stepsBetween(curves, chain, 0.5);
        bassOn(curves, halfway, 0) >
        offBeatBassRatio * bassOn(curves, std::span(chain).subspan(1), faintestBass)) {
        return withOuterBeats(curves, std::move(halfway));
    }
    // A swing is long and then short. What goes short and then long began on the off-beat.
    auto soonAfter = strongestBetween(curves, chain, afterSwungOffBeat);
    const double accent = accentOn(curves, soonAfter);
    const auto later = strongestBetween(curves, chain, std::array{0.5, 0.58, 0.67, 0.75});
    if (accent > leastSwungBeatAccent * accentOn(curves, chain) &&
        accentOn(curves, later) < mostAccentAfterSwungBeat * accent) {
        return withOuterBeats(curves, std::move(soonAfter));
    }
    return chain;
}

} // namespace selebi
