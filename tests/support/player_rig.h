#pragma once

#include "core/render/rendition.h"
#include "tests/support/manual_output.h"

namespace selebi::test {

[[nodiscard]] std::shared_ptr<const Rendition>
renditionOf(const SharedSource& source, double factor, const std::string& methodId = "pv");

/// Some frames of a buffer; silence beyond its ends.
[[nodiscard]] AudioBuffer partOf(const AudioBuffer& samples, Range range);

/// As 32-bit float, at 44.1 kHz.
void saveWav(const AudioBuffer& samples, const std::string& path);

/// A player on a ManualOutput, with loudness matching off.
struct PlayerRig {
    explicit PlayerRig(const OutputFormat& format = {}, const CacheLimits& limits = {})
        : output(new ManualOutput(format)), player(limits, std::unique_ptr<AudioOutput>(output)) {
        player.setLoudnessMatching(false);
    }

    AudioBuffer record(Position frameCount, Position blockFrames = 512) {
        return output->record(player, frameCount, blockFrames);
    }

    ManualOutput* output; ///< the player's
    Player player;
};

} // namespace selebi::test
