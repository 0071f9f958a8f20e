#pragma once

#include "core/analysis/compression_rate.h"
#include "core/methods/parameter.h"

/// Parameters that several methods have.
namespace selebi::parameters {

[[nodiscard]] const Parameter& window();
[[nodiscard]] const Parameter& phase();
/// Whether events are moved to attacks, or stay at the peaks of the ratio.
[[nodiscard]] const Parameter& eventsAt();

/// The choices of phase(), in its order.
enum class Phase { Pv, Pvdr };

/// The window in samples, rounded to a size that is quick to transform.
[[nodiscard]] int windowLength(const Settings& settings, int sampleRateHz);

/// Those of SELEBI's Algorithm 2, followed by `others`.
[[nodiscard]] std::vector<Parameter> detectionAnd(const std::vector<Parameter>& others);

/// Reads the parameters of detectionAnd(), window() and eventsAt().
[[nodiscard]] DetectionSettings detectionSettings(const Settings& settings, int sampleRateHz);

/// For Method::detectEvents.
[[nodiscard]] std::vector<Event> detectEvents(const AudioSource& source, const Settings& settings,
                                              Range range);

} // namespace selebi::parameters
