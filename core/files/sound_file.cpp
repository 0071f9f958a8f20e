#include "core/files/sound_file.h"

#include <array>
#include <mutex>
#include <utility>

namespace selebi {
namespace {

// Where several rows share a format of ours, the first is the one that is written.
constexpr std::array<std::pair<int, Container>, 7> majorFormats{{
    {SF_FORMAT_WAV, Container::Wav},
    {SF_FORMAT_FLAC, Container::Flac},
    {SF_FORMAT_AIFF, Container::Aiff},
    {SF_FORMAT_OGG, Container::Vorbis},
    {SF_FORMAT_MPEG, Container::Mp3},
    {SF_FORMAT_W64, Container::Wave64},
    {SF_FORMAT_CAF, Container::Caf},
}};

constexpr std::array<std::pair<int, Encoding>, 17> subFormats{{
    {SF_FORMAT_PCM_S8, Encoding::Int8},
    {SF_FORMAT_PCM_U8, Encoding::Int8},
    {SF_FORMAT_PCM_16, Encoding::Int16},
    {SF_FORMAT_PCM_24, Encoding::Int24},
    {SF_FORMAT_ALAC_20, Encoding::Int24},
    {SF_FORMAT_ALAC_24, Encoding::Int24},
    {SF_FORMAT_PCM_32, Encoding::Int32},
    {SF_FORMAT_ALAC_32, Encoding::Int32},
    {SF_FORMAT_FLOAT, Encoding::Float32},
    {SF_FORMAT_DOUBLE, Encoding::Float64},
    {SF_FORMAT_ULAW, Encoding::MuLaw},
    {SF_FORMAT_ALAW, Encoding::ALaw},
    {SF_FORMAT_VORBIS, Encoding::Lossy},
    {SF_FORMAT_OPUS, Encoding::Lossy},
    {SF_FORMAT_MPEG_LAYER_I, Encoding::Lossy},
    {SF_FORMAT_MPEG_LAYER_II, Encoding::Lossy},
    {SF_FORMAT_MPEG_LAYER_III, Encoding::Lossy},
}};

template <typename Table, typename Value>
Value oursFor(const Table& table, int theirs, Value otherwise) {
    const auto row = std::ranges::find(table, theirs, &Table::value_type::first);
    return row == table.end() ? otherwise : row->second;
}

template <typename Table, typename Value>
int theirsFor(const Table& table, Value ours) {
    return std::ranges::find(table, ours, &Table::value_type::second)->first;
}

} // namespace

SoundFile::SoundFile(File& file, const SF_INFO& raw, std::optional<Range> bytes)
    : file_(file), bytes_(bytes.value_or(Range{0, file.size()})), info_(raw) {
    open(SFM_READ);
}

SoundFile::SoundFile(File& file, int format, int sampleRateHz, int channelCount)
    : SoundFile(file, format, sampleRateHz, channelCount,
                [&file](Position at, std::string_view bytes) {
                    file.writeAt(at, std::as_bytes(std::span(bytes)));
                }) {}

SoundFile::SoundFile(File& file, int format, int sampleRateHz, int channelCount, Writer writer)
    : file_(file), info_{.samplerate = sampleRateHz, .channels = channelCount, .format = format},
      writer_(std::move(writer)) {
    open(SFM_WRITE);
}

SoundFile::~SoundFile() {
    if (handle_ != nullptr) {
        sf_close(handle_);
    }
}

void SoundFile::open(int mode) {
    SF_VIRTUAL_IO access{
        .get_filelen = [](void* self) { return static_cast<SoundFile*>(self)->bytes_.length(); },
        .seek = seekTo,
        .read = readBytes,
        .write = writeBytes,
        .tell = [](void* self) { return static_cast<SoundFile*>(self)->at_; }};
    static std::mutex opening; // the reason for a refusal is a global of libsndfile's
    const std::scoped_lock lock(opening);
    handle_ = sf_open_virtual(&access, mode, &info_, this);
    if (handle_ == nullptr) {
        refusal_ = sf_strerror(nullptr);
        checkAccess();
    }
}

sf_count_t SoundFile::seekTo(sf_count_t offset, int origin, void* self) {
    auto& sound = *static_cast<SoundFile*>(self);
    const Position from = origin == SEEK_SET   ? 0
                          : origin == SEEK_CUR ? sound.at_
                                               : sound.bytes_.length();
    constexpr Position farthest = Position{1} << 60;
    if (offset < -from || offset > farthest - from) {
        return -1;
    }
    return sound.at_ = from + offset;
}

sf_count_t SoundFile::readBytes(void* bytes, sf_count_t count, void* self) {
    auto& sound = *static_cast<SoundFile*>(self);
    const Position wanted =
        std::max<Position>(0, std::min(count, sound.bytes_.length() - sound.at_));
    try {
        const auto found = static_cast<Position>(sound.file_.readAt(
            sound.bytes_.begin + sound.at_, std::span(static_cast<std::byte*>(bytes), wanted)));
        sound.at_ += found;
        return found;
    } catch (...) {
        sound.failure_ = std::current_exception();
        return 0;
    }
}

sf_count_t SoundFile::writeBytes(const void* bytes, sf_count_t count, void* self) {
    auto& sound = *static_cast<SoundFile*>(self);
    try {
        sound.writer_(sound.at_, std::string_view(static_cast<const char*>(bytes), count));
    } catch (...) {
        sound.failure_ = std::current_exception();
        return 0;
    }
    sound.at_ += count;
    sound.bytes_.end = std::max(sound.bytes_.end, sound.at_);
    return count;
}

std::string SoundFile::reason() const {
    std::string text = handle_ == nullptr ? refusal_ : sf_strerror(handle_);
    text.erase(text.find_last_not_of(". \n") + 1);
    return text;
}

AudioFormat SoundFile::format() const {
    const Container container = subFormat() == SF_FORMAT_OPUS
                                    ? Container::Opus
                                    : oursFor(majorFormats, majorFormat(), Container::Wav);
    return nearestFormat(container, oursFor(subFormats, subFormat(), Encoding::Int16));
}

void SoundFile::checkAccess() const {
    if (failure_) {
        std::rethrow_exception(failure_);
    }
}

void SoundFile::close() {
    sf_close(std::exchange(handle_, nullptr));
    checkAccess();
}

int soundFileFormat(AudioFormat format) {
    if (format.container == Container::Opus) {
        return SF_FORMAT_OGG | SF_FORMAT_OPUS;
    }
    const int major = theirsFor(majorFormats, format.container);
    if (major == SF_FORMAT_MPEG) {
        return major | SF_FORMAT_MPEG_LAYER_III;
    }
    if (format.encoding == Encoding::Int8 && (major == SF_FORMAT_WAV || major == SF_FORMAT_W64)) {
        return major | SF_FORMAT_PCM_U8;
    }
    return major | theirsFor(subFormats, format.encoding);
}

} // namespace selebi
