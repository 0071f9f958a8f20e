#include "core/files/mp3_decoder.h"

#include "core/files/text.h"

#include <array>
#include <cstring>
#include <memory>
#include <mpg123.h>

namespace selebi {
namespace {

/// Whether a frame header follows any ID3v2 tags and padding.
bool startsLikeMp3(const File& file) {
    constexpr int maxTags = 8;
    std::array<unsigned char, 4096> bytes{};
    Position at = 0;
    for (int tag = 0; tag < maxTags; ++tag) {
        bytes.fill(0);
        if (file.readAt(at, std::as_writable_bytes(std::span(bytes))) < 10 ||
            std::memcmp(bytes.data(), "ID3", 3) != 0) {
            break;
        }
        at += 10 + (bytes[6] << 21 | bytes[7] << 14 | bytes[8] << 7 | bytes[9]);
    }
    const auto* first =
        std::find_if(bytes.begin(), bytes.end() - 2, [](int byte) { return byte != 0; });
    const int layer = first[1] >> 1 & 3; // 0 is AAC; 3 is what UTF-16's byte-order mark would be
    return first[0] == 0xFF && first[1] >= 0xE0 && (layer == 1 || layer == 2);
}

std::map<std::string, std::string> id3Tags(mpg123_handle* decoder) {
    std::map<std::string, std::string> tags;
    const auto add = [&](const char* key, const char* text, std::size_t room) {
        const auto value = text == nullptr ? "" : trimmed({text, strnlen(text, room)});
        if (!value.empty()) {
            tags[key] = validUtf8(value);
        }
    };
    mpg123_id3v1* old = nullptr;
    mpg123_id3v2* modern = nullptr;
    mpg123_id3(decoder, &old, &modern);
    if (old != nullptr) {
        add("title", old->title, sizeof old->title);
        add("artist", old->artist, sizeof old->artist);
        add("album", old->album, sizeof old->album);
        add("date", old->year, sizeof old->year);
        add("comment", old->comment, sizeof old->comment);
    }
    if (modern == nullptr) {
        return tags;
    }
    static const std::map<std::string_view, const char*> keys{
        {"TIT2", "title"}, {"TPE1", "artist"}, {"TALB", "album"}, {"TYER", "date"},
        {"TDRC", "date"},  {"TCON", "genre"},  {"TRCK", "track"}, {"TCOP", "copyright"}};
    for (const mpg123_text& frame : std::span(modern->text, modern->texts)) {
        if (const auto key = keys.find({frame.id, sizeof frame.id}); key != keys.end()) {
            add(key->second, frame.text.p, frame.text.fill);
        }
    }
    if (modern->comment != nullptr) {
        add("comment", modern->comment->p, modern->comment->fill);
    }
    return tags;
}

} // namespace

std::optional<DecodedMp3> decodeMp3(const File& file, const Progress& progress) {
    if (!startsLikeMp3(file)) {
        return std::nullopt;
    }
    const std::unique_ptr<mpg123_handle, void (*)(mpg123_handle*)> owner(
        mpg123_new(nullptr, nullptr), mpg123_delete);
    mpg123_handle* decoder = owner.get();
    mpg123_param(decoder, MPG123_ADD_FLAGS, MPG123_QUIET | MPG123_FORCE_FLOAT | MPG123_GAPLESS, 0);
    long rate = 0;
    DecodedMp3 result;
    int encoding = 0;
    if (mpg123_open_fd(decoder, file.descriptor()) != MPG123_OK ||
        mpg123_getformat(decoder, &rate, &result.channelCount, &encoding) != MPG123_OK) {
        return std::nullopt;
    }
    // Files that were joined end to end are converted to the first one's format.
    mpg123_format_none(decoder);
    mpg123_format(decoder, rate, result.channelCount, MPG123_ENC_FLOAT_32);
    result.sampleRateHz = static_cast<int>(rate);
    result.samples = File::scratch();

    long delay = -1; // only a LAME header gives this, and with it the true length
    mpg123_getstate(decoder, MPG123_ENC_DELAY, &delay, nullptr);
    const Position expected = mpg123_length(decoder);
    std::vector<std::byte> bytes(std::size_t{1} << 16);
    Position frames = 0;
    int status = MPG123_OK;
    while (status == MPG123_OK || status == MPG123_NEW_FORMAT) {
        std::size_t count = 0;
        status = mpg123_read(decoder, bytes.data(), bytes.size(), &count);
        result.samples.write(std::span(bytes).first(count));
        frames += static_cast<Position>(count / sizeof(float)) / result.channelCount;
        if (progress) {
            progress(static_cast<double>(mpg123_tell_stream(decoder)) /
                     static_cast<double>(file.size()));
        }
    }
    result.cutShort = delay >= 0 ? frames < expected : status != MPG123_DONE;
    result.tags = id3Tags(decoder);
    return result;
}

} // namespace selebi
