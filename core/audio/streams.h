#pragma once

#include "core/audio/audio_source.h"
#include "core/audio/audio_stream.h"

#include <functional>

namespace selebi {

/// A source from `start` onward.
[[nodiscard]] std::unique_ptr<AudioStream> streamOf(SharedSource source, Position start = 0);

/// Gives silence after `length` frames, and never pulls more than those from `stream`.
/// Denormal numbers count as zero while it pulls.
[[nodiscard]] std::unique_ptr<AudioStream> endedAfter(std::unique_ptr<AudioStream> stream,
                                                      Position length);

/// Gives `length` frames of silence first, if that is above 0.
[[nodiscard]] std::unique_ptr<AudioStream> afterSilence(std::unique_ptr<AudioStream> stream,
                                                        Position length);

/// Holds back the frames of `part`, counted from the stream's first, until `change` has had them.
[[nodiscard]] std::unique_ptr<AudioStream>
withPartChanged(std::unique_ptr<AudioStream> stream, Range part,
                std::function<void(AudioBuffer&)> change);

/// A part of a source, as a recording of its own.
[[nodiscard]] SharedSource excerptOf(SharedSource source, Range range);

/// Pulls so many frames, and returns them.
[[nodiscard]] AudioBuffer pullFrames(AudioStream& stream, int channelCount, Position frameCount);

/// A stream that is made in pieces of its own choosing, whatever size is pulled.
class PiecewiseStream : public AudioStream {
public:
    void pull(AudioBuffer& block) final;

protected:
    /// Makes `piece` hold the next frames. It may be left empty.
    virtual void makePiece(AudioBuffer& piece) = 0;

private:
    AudioBuffer piece_;
    Position used_ = 0;
};

} // namespace selebi
