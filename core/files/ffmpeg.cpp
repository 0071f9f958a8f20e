#include "core/files/ffmpeg.h"

#include "core/base/message.h"
#include "core/files/binary.h"
#include "core/files/paths.h"
#include "core/files/text.h"
#include "core/platform/process.h"

#include <algorithm>
#include <array>

namespace selebi {
namespace {

std::string firstLineOf(const File& log) {
    std::string text = bytesAt(log, 0, 400);
    if (text.starts_with('[')) { // the name and address of one of ffmpeg's parts
        text.erase(0, text.find(']') + 1);
    }
    return excerpt(trimmed(std::string_view(text).substr(0, text.find('\n'))));
}

} // namespace

bool needsFfmpeg(std::string_view start) {
    using namespace std::string_view_literals;
    constexpr std::array<std::pair<std::size_t, std::string_view>, 17> signatures{{
        {4, "ftyp"}, // M4A, MP4, MOV
        {4, "moov"}, // old QuickTime
        {4, "mdat"},
        {4, "wide"},
        {0, "\x1A\x45\xDF\xA3"}, // Matroska, WebM
        {8, "AVI "},
        {0, "\x30\x26\xB2\x75"}, // WMA, WMV
        {0, "FLV\x01"},
        {0, "\0\0\x01\xBA"sv}, // MPEG program stream
        {0, "\xFF\xF1"},       // AAC
        {0, "\xFF\xF9"},
        {0, "ID3"},      // AAC with tags, since it was no MP3
        {0, "OggS"},     // Ogg with video or FLAC
        {0, "\x0B\x77"}, // AC-3
        {0, "wvpk"},
        {0, "MAC "},
        {0, "#!AMR"},
    }};
    constexpr std::size_t packet = 188; // of an MPEG transport stream
    return (start.size() > 2 * packet && start.starts_with("G\x40") && start[packet] == 'G' &&
            start[2 * packet] == 'G') ||
           std::ranges::any_of(signatures, [&](const auto& signature) {
               return start.size() > signature.first &&
                      start.substr(signature.first).starts_with(signature.second);
           });
}

FfmpegResult decodeWithFfmpeg(const std::string& path, const Progress& progress) {
    File decoded = File::scratch();
    File log = File::scratch();
    // The lists keep out playlists and the like, which could lead to other files or the network.
    const auto status =
        runProgram({"ffmpeg", "-nostdin", "-loglevel", "error", "-protocol_whitelist", "file",
                    "-format_whitelist",
                    "mov,matroska,avi,asf,flv,mpeg,mpegts,aac,mp3,ogg,ac3,eac3,wv,ape,amr", "-i",
                    "file:" + absolutePath(path), "-map", "0:a:0?", "-vn", "-codec:a", "pcm_f32le",
                    "-f", "wav", "pipe:1"},
                   decoded, log, [&] {
                       if (progress) {
                           progress(0);
                       }
                   });
    if (!status) {
        throw Error(translatable("Core",
                                 "\"%1\" is in a format that needs ffmpeg, such as M4A, AAC "
                                 "or video. Install the package ffmpeg to open it."),
                    {path});
    }
    if (*status != 0) {
        throw Error(translatable("Core", "ffmpeg found no audio that it can decode in \"%1\": %2"),
                    {path, firstLineOf(log)});
    }
    return {std::move(decoded), firstLineOf(log)};
}

} // namespace selebi
