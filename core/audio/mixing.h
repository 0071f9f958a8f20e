#pragma once

#include "core/audio/audio_source.h"
#include "core/audio/audio_stream.h"

namespace selebi {

/// The rate, channels and length of a mix.
struct MixShape {
    int sampleRateHz = 0;
    int channelCount = 0;
    Position frameCount = 0;
};

/// The sum of sources of one rate, added as it is read. A mono source counts in every channel at
/// its full level, any other in the first channels, and each is silent past its own end.
[[nodiscard]] SharedSource mixOf(std::vector<SharedSource> sources, MixShape shape);

/// The channels of sources of one rate and length, one source after another.
[[nodiscard]] SharedSource stackOf(std::vector<SharedSource> sources);

/// The channels of a guide, and then a stem of it, mixed to as many.
[[nodiscard]] SharedSource guideAndStem(const SharedSource& guide, SharedSource stem);

/// So many channels from `first` onward.
[[nodiscard]] AudioBuffer channelsOf(const AudioBuffer& audio, int first, int count);
/// Likewise, of a stream of `allChannels`, as many as are pulled.
[[nodiscard]] std::unique_ptr<AudioStream> channelsOf(std::unique_ptr<AudioStream> stream,
                                                      int allChannels, int first, float gain = 1);

/// A stem, or a mix of some, that knows the piece which all of them add up to.
class StemSource final : public DerivedSource {
public:
    StemSource(SharedSource stem, SharedSource piece)
        : DerivedSource(std::move(stem)), piece_(std::move(piece)) {}

    void read(Range range, AudioBuffer& block) const override { original().read(range, block); }
    [[nodiscard]] const SharedSource& piece() const { return piece_; }

private:
    SharedSource piece_;
};

/// The piece of a StemSource; any other source is its own.
[[nodiscard]] const AudioSource& pieceOf(const AudioSource& source);

} // namespace selebi
