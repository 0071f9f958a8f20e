#pragma once

#include "core/audio/audio_source.h"
#include "core/files/sound_file.h"

#include <list>
#include <mutex>

namespace selebi {

/// Reads a file in which seeking is exact, and keeps the last few blocks, since reads overlap.
class FileSource final : public AudioSource {
public:
    struct Layout {
        SF_INFO raw{};              ///< as for SoundFile
        std::optional<Range> bytes; ///< likewise
        bool paddedAtTop = false;   ///< 24 bits in the low three of four bytes
        std::vector<int> order;     ///< see channelOrder()
    };

    FileSource(File file, std::string name, Layout layout);

    [[nodiscard]] int sampleRateHz() const override { return info_.samplerate; }
    [[nodiscard]] int channelCount() const override { return info_.channels; }
    [[nodiscard]] Position frameCount() const override { return info_.frames; }
    void read(Range range, AudioBuffer& block) const override;

    /// Interleaved, with the bits of 32-bit integers and of doubles that a float lacks.
    void readExactly(Range range, std::vector<double>& samples) const;

    /// Among those read so far.
    [[nodiscard]] Position invalidSampleCount() const;
    /// Likewise the parts of a FLAC file that could not be decoded, and read as silence.
    [[nodiscard]] std::vector<Range> damagedRanges() const;

private:
    struct Block {
        Position index = -1;
        AudioBuffer samples;
    };

    [[nodiscard]] const AudioBuffer& blockAt(Position index) const;
    void decode(Range range) const;
    [[nodiscard]] bool tryToRead(Range range, float* samples) const;
    void decodeFlac(Range range) const;
    void seek(Position frame) const;
    void checkRead(Position found, Range range) const;
    template <typename Sample>
    void zeroInvalid(std::vector<Sample>& samples, Range range) const;

    mutable File file_;
    std::string name_;
    Layout layout_;
    mutable std::mutex mutex_;
    mutable std::unique_ptr<SoundFile> sound_;
    SF_INFO info_;
    Position fileBytes_;
    mutable Position nextFrame_ = 0;
    mutable std::vector<float> interleaved_;
    mutable std::list<Block> blocks_;                    ///< the last used first
    mutable std::map<Position, Position> invalidCounts_; ///< by first frame, to count each once
    mutable std::map<Position, Range> damaged_;          ///< likewise
};

} // namespace selebi
