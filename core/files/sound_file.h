#pragma once

#include "core/files/audio_format.h"
#include "core/platform/file.h"

#include <exception>
#include <functional>
#include <sndfile.h>

namespace selebi {

/// libsndfile at work on a File, which must outlive it. For one thread at a time.
class SoundFile {
public:
    /// Reads the file, or with a raw format in `raw` the samples in these bytes of it.
    explicit SoundFile(File& file, const SF_INFO& raw = {}, std::optional<Range> bytes = {});
    SoundFile(File& file, int format, int sampleRateHz, int channelCount); ///< writes
    /// Hands what it would write to `writer`, with its place, and leaves the file alone.
    using Writer = std::function<void(Position at, std::string_view bytes)>;
    SoundFile(File& file, int format, int sampleRateHz, int channelCount, Writer writer);
    ~SoundFile();
    SoundFile(const SoundFile&) = delete;
    SoundFile& operator=(const SoundFile&) = delete;

    /// Null if libsndfile refused, for the reason() that it gives.
    [[nodiscard]] SNDFILE* handle() const { return handle_; }
    [[nodiscard]] std::string reason() const;
    [[nodiscard]] const File& file() const { return file_; }
    [[nodiscard]] const SF_INFO& info() const { return info_; }
    [[nodiscard]] int majorFormat() const { return info_.format & SF_FORMAT_TYPEMASK; }
    [[nodiscard]] int subFormat() const { return info_.format & SF_FORMAT_SUBMASK; }
    /// The nearest that can be written.
    [[nodiscard]] AudioFormat format() const;

    /// Throws the Error of a read or write that failed inside libsndfile, which often ignores it.
    void checkAccess() const;
    void close();

private:
    void open(int mode);
    static sf_count_t seekTo(sf_count_t offset, int origin, void* self);
    static sf_count_t readBytes(void* bytes, sf_count_t count, void* self);
    static sf_count_t writeBytes(const void* bytes, sf_count_t count, void* self);

    File& file_;
    Range bytes_;
    Position at_ = 0; ///< within bytes_
    std::exception_ptr failure_;
    SF_INFO info_{};
    SNDFILE* handle_ = nullptr;
    std::string refusal_;
    Writer writer_;
};

/// libsndfile's SF_FORMAT value.
[[nodiscard]] int soundFileFormat(AudioFormat format);

} // namespace selebi
