#pragma once

#include "core/audio/audio_source.h"
#include "core/base/progress.h"

#include <optional>

namespace selebi {

class Rendition;

/// Signal measures of one result against its original. A figure is missing where there is nothing
/// to measure, such as silence.
struct Figures {
    struct AtEvent {
        Position position = 0; ///< in the original
        double attackError = 0;
        double preEchoDb = 0;
        double bodyError = 0;
    };
    std::vector<AtEvent> events; ///< the worst attack first

    std::optional<double> attackError; ///< the mean of AttackError::shape
    std::optional<double> preEchoDb;   ///< the median of AttackError::preEcho; -60 at the least
    /// The relative difference of the spectra at corresponding moments, through a 93 ms window,
    /// with magnitudes raised to 0.6 so that quiet partials count as they do for the ear.
    std::optional<double> spectralError;
    std::optional<double> loudnessChangeDb;
    std::optional<double> peakDb;    ///< of the samples, relative to full scale
    std::optional<double> bodyError; ///< the mean of AttackError::body
};

/// Measures `result`, which holds the samples of `rendition`, at the given events of the original.
/// The errors are taken at matched loudness. Needs little memory at any length.
[[nodiscard]] Figures measureFigures(const AudioSource& original, const Rendition& rendition,
                                     const AudioSource& result, std::span<const Position> events,
                                     const Progress& progress = {});

} // namespace selebi
