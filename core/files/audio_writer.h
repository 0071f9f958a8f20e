#pragma once

#include "core/audio/audio_stream.h"
#include "core/audio/peak_handling.h"
#include "core/base/message.h"
#include "core/base/progress.h"
#include "core/files/audio_file.h"

namespace selebi {

class AtomicFile;

struct WriteOptions {
    AudioFormat format;
    int sampleRateHz = 0;
    int channelCount = 0;
    Position frameCount = 0;
    AudioMetadata metadata;
    /// Clamp peaks that the encoding cannot hold, where the default is to lower the gain.
    bool ignoreClipping = false;
    PeakHandling peaks = PeakHandling::Lower; ///< unless ignoreClipping, which means Clip
    bool isSeamlessLoop = false; ///< its end leads into its start, and must still when limited
};

struct WriteReport {
    Position frameCount = 0;
    double peak = 0;   ///< before any gain; full scale is 1
    double gainDb = 0; ///< below 0 if it was lowered
    Position clippedSampleCount = 0;
    /// For the user: the gain, the clipping, and whatever the format could not hold.
    std::vector<Message> notes;
    double limitedDb = 0; ///< the most that the limiter took off any moment
};

/// The true peak that PeakHandling::Limit keeps to, in dB. Float encodings are limited too, though
/// they are never lowered or clipped.
[[nodiscard]] double limiterCeilingDb(Encoding encoding);

/// Whether a note of a WriteReport is the one that says that the gain was lowered.
[[nodiscard]] bool tellsOfLoweredGain(const Message& note);

/// Pulls the stream once and writes it through an AtomicFile. Integer samples are dithered, but
/// for those that the encoding holds exactly. Throws Error or Cancelled, and then nothing changed.
/// Samples reach the file as they are pulled, unless the gain may have to be lowered.
WriteReport writeAudioFile(const std::string& path, AudioStream& stream,
                           const WriteOptions& options, const Progress& progress = {});

/// Likewise, into a file for that path which the caller commits.
WriteReport writeUncommitted(AtomicFile& output, const std::string& path, AudioStream& stream,
                             const WriteOptions& options, const Progress& progress = {});

/// Like writeAudioFile(), copies frames of an open file that has the options' encoding, bit for
/// bit. Nothing if writeAudioFile() does as well: only 32-bit integers and doubles do not fit a
/// float.
std::optional<WriteReport> copyAudioFile(const std::string& path, const AudioFile& source,
                                         Position sourceStart, const WriteOptions& options,
                                         const Progress& progress = {});

} // namespace selebi
