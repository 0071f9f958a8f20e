#pragma once

#include "core/methods/method.h"
#include "core/methods/untouched_spans.h"
#include "core/separation/tonalness.h"
#include "core/vocoder/vocoder.h"

/// What the methods that sort a sound by median filters have in common.
namespace selebi {

[[nodiscard]] Parameter medianTimeParameter(double defaultMs);
[[nodiscard]] Parameter medianWidthParameter(double defaultHz);
/// A window length in ms, under the heading of the medians.
[[nodiscard]] Parameter separationWindowParameter(std::string_view key, const char* label,
                                                  const char* help, double defaultMs);
/// Offers the whole sound, then each of `parts`.
[[nodiscard]] Parameter soloParameter(const std::vector<Parameter::Choice>& parts);

/// Frames of the common window length, `overlap` of them to a window.
[[nodiscard]] Planner overlappingPlanner(const StretchJob& job, int overlap);

/// A phase vocoder with identity locking on those frames, and an FFT as long as its window.
[[nodiscard]] VocoderSetup lockedVocoder(const StretchJob& job, SharedSource source, int overlap);

/// One part of a sound, and how it is stretched.
struct Part {
    SharedSource source;
    StreamStarter start;
};

/// The sum of the stretched parts if `solo` is 0, and otherwise part `solo` - 1 alone.
[[nodiscard]] std::unique_ptr<AudioStream>
startParts(const StretchJob& job, const std::vector<Part>& parts, int solo, Position outputStart);

/// Visits a Layer whose values are a function of each bin's tonalness.
void visitTonalnessLayer(const AudioSource& source, const MedianSettings& settings, Range range,
                         const std::function<float(float)>& share, const Layer::Visitor& visit);

} // namespace selebi
