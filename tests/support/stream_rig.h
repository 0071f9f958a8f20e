#pragma once

#include "core/audio/audio_buffer.h"

#include <selebi/selebi.hpp>

namespace selebi::test {

/// The factor and the pitch from a frame of the input on.
struct StreamChange {
    Position at = 0;
    double factor = 1;
    double semitones = 0;
};

/// Drives a stream of libselebi as a player does. Only making it allocates.
class StreamRig {
public:
    /// `changes` are in order. The input is followed by silence.
    StreamRig(libselebi::Stream& stream, const AudioBuffer& input, Position outputFrames,
              std::vector<StreamChange> changes = {});

    /// Reads all of the output, in blocks of these lengths in turn. False if a call failed.
    [[nodiscard]] bool run(std::span<const Position> blockLengths);
    [[nodiscard]] AudioBuffer output() const;

private:
    [[nodiscard]] bool feed(Position blockLength);

    libselebi::Stream& stream_;
    int channelCount_;
    std::vector<float> input_;
    std::vector<float> output_;
    std::vector<StreamChange> changes_;
    std::size_t nextChange_ = 0;
    Position written_ = 0;
};

/// Through the library's whole-buffer call.
[[nodiscard]] AudioBuffer stretchedBy(const libselebi::Settings& settings,
                                      const AudioBuffer& input);

} // namespace selebi::test
