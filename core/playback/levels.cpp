#include "core/playback/levels.h"

#include "core/audio/levels.h"
#include "core/base/message.h"

#include <numeric>

namespace selebi {

namespace {

/// All of 95 s in stereo at 44.1 kHz, which is read in a few milliseconds.
constexpr Position surveyParts = 128;
constexpr Position surveyPartSamples = 1 << 16;
constexpr double rmsSeconds = 0.02;

float loudestRmsOf(std::span<const float> samples, std::size_t window) {
    float energy = 0;
    for (std::size_t first = 0; first < samples.size(); first += window) {
        const auto part = samples.subspan(first, std::min(window, samples.size() - first));
        energy =
            std::max(energy, std::transform_reduce(part.begin(), part.end(), part.begin(), 0.0F));
    }
    return std::sqrt(energy / static_cast<float>(window));
}

} // namespace

void PeakSurvey::take(const AudioSource& recording) {
    const Position partFrames = surveyPartSamples / recording.channelCount();
    const Position step = std::max(partFrames, recording.frameCount() / surveyParts);
    const auto window = static_cast<std::size_t>(recording.framesIn(rmsSeconds));
    AudioBuffer block;
    try {
        for (Position first = 0; first < recording.frameCount() && !taken_; first += step) {
            recording.read(Range{first, first + partFrames}.within(recording.whole()), block);
            peak_.raiseTo(peakIn(block));
            for (int channel = 0; channel < block.channelCount(); ++channel) {
                loudestRms_.raiseTo(loudestRmsOf(block.channel(channel), window));
            }
        }
        taken_ = true;
    } catch (const Error&) { // NOLINT(bugprone-empty-catch)
        // Whoever needs that part will report it, and the rest can still be heard.
    }
}

} // namespace selebi
