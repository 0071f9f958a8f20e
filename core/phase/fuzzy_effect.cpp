#include "core/phase/fuzzy_effect.h"

#include "core/base/position_noise.h"
#include "core/simd/kernels.h"

namespace selebi {
namespace {

constexpr int tonalnessSteps = 512;
constexpr double steepness = 4; ///< b_n and b_α

} // namespace

FuzzyEffect::FuzzyEffect(Setup setup)
    : setup_(std::move(setup)), isTransient_(setup_.medians.windowLength / 2 + 1),
      noise_(isTransient_.size()), factors_(isTransient_.size()) {
    for (int step = 0; step <= tonalnessSteps; ++step) {
        const double noisiness = noisinessOf(static_cast<float>(step) / tonalnessSteps);
        noiseWeights_.push_back(static_cast<float>(std::tanh(steepness * (noisiness - 1)) + 1));
    }
}

void FuzzyEffect::operator()(const Frame& frame, Spectra& spectra, std::span<Angle> rotation) {
    const auto tonalness = tonalnessAt(frame.source);
    randomise(frame, tonalness);

    setup_.transients->find(frame.sourceRange(), seen_);
    if (seen_.empty()) {
        std::fill(isTransient_.begin(), isTransient_.end(), 0);
    } else {
        const Event& nearest = nearestEvent(seen_, frame.source);
        const Position centre = setup_.grid.source(setup_.grid.nearestIndex(nearest.position));
        // Bins join the set until the centre, and leave it afterwards.
        for (std::size_t bin = 0; bin < tonalness.size(); ++bin) {
            const int votes = isTransient_[bin] + int{tonalness[bin] < 0.5F};
            isTransient_[bin] = static_cast<char>(votes > int{frame.source > centre});
        }
        if (frame.source == centre) {
            restore(frame, tonalness, static_cast<float>(nearest.rate), rotation);
        } else {
            suppress(tonalness, static_cast<float>(nearest.rate));
        }
    }
    for (Spectrum& spectrum : spectra) {
        simd::multiply(factors_, spectrum);
    }
}

std::span<const float> FuzzyEffect::tonalnessAt(Position position) {
    const int hop = setup_.medians.hop;
    const Position column = floorDivide(position + hop / 2, hop);
    if (!columns_.contains(column)) {
        columns_ = {column, column + 128};
        tonalness_.clear();
        visitTonalness(*setup_.source, setup_.medians, {columns_.begin * hop, columns_.end * hop},
                       [&](Position /*centre*/, std::span<const float> values) {
                           tonalness_.insert(tonalness_.end(), values.begin(), values.end());
                       });
    }
    return std::span(tonalness_).subspan((column - columns_.begin) * noise_.size(), noise_.size());
}

/// Eq. 12-13.
void FuzzyEffect::randomise(const Frame& frame, std::span<const float> tonalness) {
    const double factor = setup_.grid.timeMap().factorAt(static_cast<double>(frame.source));
    // A weight of 1 spreads the phases over half a turn.
    const auto spread =
        static_cast<float>(setup_.randomness / 2 * (std::tanh(steepness * (factor - 1.5)) + 1) / 4);
    for (std::size_t bin = 0; bin < noise_.size(); ++bin) {
        const float step = std::min(1.0F, tonalness[bin]) * tonalnessSteps;
        const float weight = spread * noiseWeights_[static_cast<int>(step)];
        noise_[bin] = angleOfTurns(weight * turnsOf(randomBits(frame.output, bin)));
    }
    simd::phasors(noise_, factors_);
}

/// Eq. 16.
void FuzzyEffect::suppress(std::span<const float> tonalness, float rate) {
    for (std::size_t bin = 0; bin < factors_.size(); ++bin) {
        factors_[bin] *= 1 - static_cast<float>(isTransient_[bin]) * rate * (1 - tonalness[bin]);
    }
}

/// Eq. 17, and the phase reset.
void FuzzyEffect::restore(const Frame& frame, std::span<const float> tonalness, float rate,
                          std::span<Angle> rotation) {
    double transientness = 0;
    int count = 0;
    for (std::size_t bin = 0; bin < tonalness.size(); ++bin) {
        transientness += isTransient_[bin] * double{1 - tonalness[bin]};
        count += isTransient_[bin];
    }
    const double outputHop = setup_.grid.sourceHopAt(frame.source) *
                             setup_.grid.timeMap().factorAt(static_cast<double>(frame.source));
    const double squaredWindows = 3.0 / 8 * frame.windowLength / outputHop;
    const auto gain = static_cast<float>(squaredWindows * transientness / std::max(count, 1));
    for (std::size_t bin = 0; bin < factors_.size(); ++bin) {
        if (isTransient_[bin] != 0) {
            factors_[bin] = std::lerp(1.0F, gain, rate);
            rotation[bin] = 0;
        }
    }
}

} // namespace selebi
