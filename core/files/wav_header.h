#pragma once

#include "core/base/range.h"
#include "core/platform/file.h"

#include <optional>

namespace selebi {

/// What a WAV, RF64 or Wave64 file says of its samples. libsndfile keeps this to itself, yet it is
/// needed to name an encoding, and to read files that libsndfile would cut short or misread.
struct WavHeader {
    static constexpr int integerTag = 1;
    static constexpr int floatTag = 3;

    bool bigEndian = false;
    int formatTag = 0;
    int channelCount = 0;
    Position sampleRateHz = 0;
    int bytesPerFrame = 0;
    int bitsPerSample = 0; ///< those in use
    Range data;            ///< the bytes of samples that are there
    bool lengthUnknown = false;
    bool cutShort = false;
    bool isWave64 = false;

    [[nodiscard]] int bytesPerSample() const { return bytesPerFrame / channelCount; }
    /// libsndfile's format for reading `data` as it is, or 0 if the samples are not plain ones.
    [[nodiscard]] int rawFormat() const;
    /// "36-bit integer PCM".
    [[nodiscard]] std::string encodingName() const;
};

/// Nothing if it is another kind of file.
[[nodiscard]] std::optional<WavHeader> readWavHeader(const File& file);

/// Whether 24-bit samples lie in the low three of four bytes, as ALSA's recorder puts them.
[[nodiscard]] bool isPaddedAtTop(const File& file, const WavHeader& header);

/// Whether the samples are really AC-3 or DTS, as a digital output or a DTS CD carries them.
[[nodiscard]] bool holdsBitstream(const File& file, const WavHeader& header);

} // namespace selebi
