#include "core/files/ffmpeg.h"

#include "core/base/message.h"
#include "core/files/binary.h"
#include "core/files/paths.h"
#include "core/files/text.h"
#include "core/platform/process.h"

#include <algorithm>
#include <array>
#include <sstream>

namespace selebi {
namespace {

/// ffmpeg's readers of files that hold their own sound and state its format. Left out are playlists
/// and all else that could lead to other files or the network, and bare samples, whose rate and
/// channels ffmpeg would guess.
constexpr const char* selfContainedFormats =
    "3dostr,4xm,aa,aac,aax,ac3,ace,acm,act,adp,ads,adx,aea,afc,aiff,aix,alp,amr,amrnb,amrwb,apac,"
    "apc,ape,apm,argo_asf,argo_brp,argo_cvg,asf,ast,au,avi,avr,avs,bethsoftvid,bfi,bfstm,bink,"
    "binka,bit,bmv,boa,bonk,brstm,c93,caf,cdxl,codec2,daud,dcstr,derf,dhav,dsf,dsicin,dss,dts,"
    "dtshd,dv,dxa,ea,ea_cdata,eac3,epaf,film_cpk,flac,flic,flv,fsb,fwse,g722,g723_1,g729,gdv,"
    "genh,gsm,gxf,hca,hcom,idcin,iff,ifv,ilbc,ipmovie,ircam,iss,ivr,jv,kux,kvag,libgme,"
    "libopenmpt,live_flv,lmlm4,loas,lvf,lxf,matroska,mca,mlp,mm,mmf,moflex,mov,mp3,mpc,mpc8,mpeg,"
    "mpegts,msf,mtaf,mtv,musx,mv,mvi,mxf,nistsphere,nsp,nsv,nut,nuv,ogg,oma,osq,paf,pmp,pp_bnk,"
    "psxstr,pva,pvf,qcp,qoa,r3d,redspark,rka,rl2,rm,roq,rpl,rsd,rso,s337m,sbc,scd,sdr2,sds,sdx,"
    "sga,shn,siff,simbiosis_imx,smjpeg,smk,smush,sol,sox,spdif,svag,svs,swf,tak,thp,tiertexseq,"
    "tmv,truehd,tta,ty,vag,vividas,vivo,vmd,voc,vpk,vqf,w64,wady,wav,wavarc,wc3movie,wsaud,wsd,"
    "wsvqa,wtv,wv,wve,xa,xmv,xvag,xwma,yop";

/// The first error that concerns the sound, and not the picture or the timestamps.
std::string firstComplaintIn(const File& log) {
    static const std::set<std::string_view> ofPictures{
        "h264", "hevc",   "mpeg1video", "mpeg2video", "mpeg4", "mjpeg", "png",      "bmp", "gif",
        "webp", "theora", "vc1",        "vp8",        "vp9",   "av1",   "libdav1d", "NULL"};
    std::istringstream lines(bytesAt(log, 0, std::size_t{1} << 16));
    for (std::string line; std::getline(lines, line);) {
        // A line may start with the name and address of one of ffmpeg's parts.
        const std::string part = line.starts_with('[') ? line.substr(1, line.find(' ') - 1) : "";
        line.erase(0, part.empty() ? 0 : line.find(']') + 1);
        if (!ofPictures.contains(part) && !trimmed(line).empty() &&
            line.find("monotonic") == std::string::npos &&
            line.find("Last message") == std::string::npos) {
            return excerpt(trimmed(line));
        }
    }
    return {};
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

FfmpegRun runFfmpeg(const char* program, const FfmpegInput& input,
                    const std::vector<std::string>& arguments, const Progress& progress) {
    // Without a path for it, ffmpeg can seek in its input only by way of a copy of its own.
    const bool isCached = input.copy != nullptr && !hasStandardInputPath();
    std::vector<std::string> words{program,
                                   "-loglevel",
                                   "error",
                                   "-protocol_whitelist",
                                   isCached ? "cache,pipe" : "file",
                                   "-format_whitelist",
                                   selfContainedFormats};
    if (words.front() == "ffmpeg") {
        words.insert(words.end(), {"-nostdin", "-guess_layout_max", "0"});
    }
    if (isCached) {
        words.insert(words.end(), {"-read_ahead_limit", "-1", "-i", "cache:pipe:0"});
    } else {
        const std::string path =
            input.copy != nullptr ? standardInputPath : absolutePath(input.path);
        words.insert(words.end(), {"-i", "file:" + path});
    }
    words.insert(words.end(), arguments.begin(), arguments.end());
    File output = File::scratch();
    File log = File::scratch();
    const auto status = runProgram(std::move(words), input.copy, output, log, [&] {
        if (progress) {
            progress(0);
        }
    });
    return {status.has_value(), status == 0, std::move(output), firstComplaintIn(log)};
}

FfmpegRun tryToDecode(const FfmpegInput& input, const Progress& progress) {
    return runFfmpeg("ffmpeg", input,
                     {"-map", "0:a:0?", "-vn", "-map_metadata", "-1", "-map_chapters", "-1",
                      "-codec:a", "pcm_f32le", "-f", "wav", "pipe:1"},
                     progress);
}

void explainFailure(const FfmpegRun& run, const std::string& path) {
    if (!run.isInstalled) {
        throw Error(translatable("Core",
                                 "\"%1\" is in a format that needs ffmpeg, such as M4A, AAC "
                                 "or video. Install the package ffmpeg to open it."),
                    {path});
    }
    throw Error(translatable("Core", "ffmpeg found no audio that it can decode in \"%1\": %2"),
                {path, run.complaint});
}

FfmpegResult decodeWithFfmpeg(const std::string& path, const Progress& progress) {
    FfmpegRun run = tryToDecode({path}, progress);
    if (!run.succeeded) {
        explainFailure(run, path);
    }
    return {std::move(run.output), std::move(run.complaint)};
}

} // namespace selebi
