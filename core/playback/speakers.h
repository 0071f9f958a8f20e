#pragma once

#include "core/playback/audio_output.h"

namespace selebi {

/// The loudspeakers of 7.1, which are all that a sound server can name, in a WAV file's order.
enum class Speaker { Left, Right, Centre, Bass, RearLeft, RearRight, SideLeft, SideRight };

struct SpeakerShare {
    Speaker speaker;
    float gain = 1;
};
/// Where one channel of a recording belongs.
using Placement = std::vector<SpeakerShare>;

/// For each channel. `layout` is as in AudioMetadata; if it does not fit, the usual one is taken.
[[nodiscard]] std::vector<Placement> placementsOf(int channelCount, std::span<const int> layout);
/// Moves what belongs to a speaker that is missing to its neighbours.
[[nodiscard]] Placement placedAmong(const Placement& placement, std::span<const Speaker> speakers);

/// What a device's first channels feed. Mono counts as stereo.
[[nodiscard]] std::vector<Speaker> speakersOf(const OutputFormat& format);
/// The channels to ask of a device: the fewest among which each of the recording's has its place.
[[nodiscard]] int deviceChannelsFor(int channelCount, std::span<const int> layout);

} // namespace selebi
