#include "core/files/decoding.h"

#include "core/base/limits.h"
#include "core/base/message.h"
#include "core/files/binary.h"
#include "core/files/channel_layout.h"
#include "core/files/metadata.h"
#include "core/files/mp3_decoder.h"
#include "core/files/ogg_chain.h"
#include "core/files/ogg_pages.h"
#include "core/files/refusal.h"
#include "core/files/true_length.h"
#include "core/files/wav_header.h"

#include <array>
#include <sstream>

namespace selebi {
namespace {

/// What libsndfile logs of a Vorbis stream that starts before its time 0, as one does that was cut
/// from a longer one without decoding. It then loses as much at the end.
constexpr std::string_view earlyStartNote = "Granule position is nonsensical";

std::string logOf(const SoundFile& sound) {
    std::string log(16384, '\0');
    log.resize(
        sf_command(sound.handle(), SFC_GET_LOG_INFO, log.data(), static_cast<int>(log.size())));
    return log;
}

/// libsndfile tells only in its log that a file ends early: "SSND : 1000 (should be 600)".
bool logShowsMissingData(const SoundFile& sound) {
    std::istringstream lines(logOf(sound));
    for (std::string line; std::getline(lines, line);) {
        std::istringstream words(line);
        std::array<std::string, 4> word;
        Position claimed = 0;
        Position present = 0;
        words >> word[0] >> word[1] >> claimed >> word[2] >> word[3] >> present;
        if ((word[0] == "SSND" || word[0] == "data" || word[0] == "riff") && word[2] == "(should" &&
            claimed > present + 8) {
            return true;
        }
        if (line.find("end-of-stream") != std::string::npos && // of an Ogg file, is missing
            line.find(earlyStartNote) == std::string::npos) {
            return true;
        }
    }
    return false;
}

bool endsEarly(const SoundFile& sound, Range link) {
    // An Ogg file's length is in its last page. libsndfile 1.2.2 takes a cut one for junk.
    return logShowsMissingData(sound) ||
           (sound.majorFormat() == SF_FORMAT_OGG &&
            (sound.info().frames == SF_COUNT_MAX || oggLinkIsUnfinished(sound.file(), link)));
}

/// libsndfile refuses a CAF file whose data chunk is longer than the file, or of the length -1
/// that stands for "to the end". Replaces such a file by a mended copy, and tells if it was cut.
bool closeCafData(File& file, const Progress& progress) {
    if (bytesAt(file, 0, 4) != "caff") {
        return false;
    }
    constexpr int headBytes = 12;
    constexpr int maxChunks = 1000;
    Position at = 8;
    for (int count = 0; count < maxChunks && at + headBytes <= file.size(); ++count) {
        const std::string head = bytesAt(file, at, headBytes);
        const Position claimed = numberAt(head, 4, 8, true);
        const Position present = file.size() - at - headBytes;
        if (claimed >= 0 && claimed <= present) {
            at += headBytes + claimed;
            continue;
        }
        if (!head.starts_with("data")) {
            break;
        }
        file = seekableCopy(std::move(file), progress);
        file.writeAt(at + 4, std::as_bytes(std::span<const char>(bytesOfNumber(present, 8, true))));
        return claimed >= 0;
    }
    return false;
}

/// Lossy decoders give other samples after a seek, and may not know their length beforehand.
bool seeksExactly(const SoundFile& sound) {
    constexpr std::array plain{SF_FORMAT_PCM_S8, SF_FORMAT_PCM_U8, SF_FORMAT_PCM_16,
                               SF_FORMAT_PCM_24, SF_FORMAT_PCM_32, SF_FORMAT_FLOAT,
                               SF_FORMAT_DOUBLE, SF_FORMAT_ULAW,   SF_FORMAT_ALAW};
    if (std::ranges::count(plain, sound.subFormat()) == 0 ||
        sound.info().frames > limits::maxFrames) {
        return false;
    }
    std::array<float, limits::maxChannels> frame{};
    const Position last = sound.info().frames - 1;
    return last < 0 || (sf_seek(sound.handle(), last, SEEK_SET) == last &&
                        sf_readf_float(sound.handle(), frame.data(), 1) == 1);
}

SF_INFO rawFloats(int sampleRateHz, int channelCount) {
    return {.samplerate = sampleRateHz,
            .channels = channelCount,
            .format = SF_FORMAT_RAW | SF_FORMAT_FLOAT | SF_ENDIAN_CPU};
}

/// libsndfile opens these, but reads the headers of VOC's later blocks as sound, mixes up the
/// channels of 8SVX, differs from others on the order of G.72x's bits, and guesses MPEG's length.
bool isBetterLeftToFfmpeg(const SoundFile& sound) {
    constexpr std::array encodings{SF_FORMAT_G721_32, SF_FORMAT_G723_24, SF_FORMAT_G723_40,
                                   SF_FORMAT_MPEG_LAYER_III};
    return sound.majorFormat() == SF_FORMAT_VOC || sound.majorFormat() == SF_FORMAT_MPEG ||
           (sound.majorFormat() == SF_FORMAT_SVX && sound.info().channels > 1) ||
           (std::ranges::count(encodings, sound.subFormat()) > 0 &&
            (sound.majorFormat() == SF_FORMAT_AU || sound.subFormat() == SF_FORMAT_MPEG_LAYER_III));
}

/// Replaces the file by raw floats. `links` are those of oggLinks().
void replaceByDecoded(Decoding& decoding, std::span<const Range> links, const Progress& progress) {
    File& file = decoding.file;
    constexpr Position blockFrames = 4096;
    const SF_INFO& raw = decoding.layout.raw;
    File copy = File::scratch();
    std::vector<float> samples(blockFrames * raw.channels);
    const auto size = static_cast<double>(file.size());
    const auto decodeLink = [&](Range link) {
        const SoundFile sound(file, {}, link);
        if (sound.handle() == nullptr) { // a later link, which ends within its headers
            decoding.cutShort = true;
            return true;
        }
        if (sound.info().samplerate != raw.samplerate || sound.info().channels != raw.channels) {
            return false;
        }
        decoding.cutShort = decoding.cutShort || endsEarly(sound, link);
        if (sound.subFormat() == SF_FORMAT_OPUS && sound.info().frames != SF_COUNT_MAX) {
            sf_seek(sound.handle(), 0, SEEK_SET); // or a stream that starts late keeps its padding
        }
        for (Position done = 0;;) {
            const Position count = sf_readf_float(sound.handle(), samples.data(), blockFrames);
            sound.checkAccess();
            decoding.metError = decoding.metError || sf_error(sound.handle()) != 0;
            if (count <= 0) {
                return true;
            }
            copy.write(std::as_bytes(std::span(samples).first(count * raw.channels)));
            done += count;
            const double share = static_cast<double>(done) /
                                 static_cast<double>(std::max(done, sound.info().frames));
            if (progress) {
                progress(
                    (static_cast<double>(link.begin) + share * static_cast<double>(link.length())) /
                    size);
            }
        }
    };
    decoding.formatChanges = !std::ranges::all_of(links, decodeLink);
    file = std::move(copy);
}

void leaveOutPadding(const File& original, Range bytes, Position frameBytes, Decoding& decoding) {
    const Position frames = bytes.length() / frameBytes;
    const Range sound = withoutPadding(original, decoding.layout.raw.samplerate, frames);
    decoding.layout.bytes = {bytes.begin + sound.begin * frameBytes,
                             bytes.begin + sound.end * frameBytes};
    decoding.claimedFrames -= frames - sound.length();
}

/// Has libsndfile read the samples without the header, which it would refuse or misread.
Decoding bareSamples(File file, const WavHeader& header) {
    Decoding decoding{.file = std::move(file),
                      .cutShort = header.cutShort,
                      .lengthUnknown = header.lengthUnknown};
    decoding.layout = {.raw = {.samplerate = static_cast<int>(header.sampleRateHz),
                               .channels = header.channelCount,
                               .format = header.rawFormat()},
                       .bytes = header.data,
                       .paddedAtTop = isPaddedAtTop(decoding.file, header)};
    const Encoding encoding =
        SoundFile(decoding.file, decoding.layout.raw, header.data).format().encoding;
    decoding.format = {header.isWave64 ? Container::Wave64 : Container::Wav,
                       header.bitsPerSample == 24 && encoding == Encoding::Int32 ? Encoding::Int24
                                                                                 : encoding};
    return decoding;
}

/// Nothing if ffmpeg gave no sound.
std::optional<Decoding> resultOfFfmpeg(FfmpegRun& run, const File& original,
                                       const std::string& path) {
    const auto header = run.succeeded ? readWavHeader(run.output) : std::nullopt;
    if (!header || header->rawFormat() == 0 || (header->data.empty() && !run.complaint.empty())) {
        return std::nullopt;
    }
    checkSoundLimits(path, header->sampleRateHz, header->channelCount);
    Decoding decoding = bareSamples(std::move(run.output), *header);
    leaveOutPadding(original, header->data, header->bytesPerFrame, decoding);
    decoding.lengthUnknown = false;
    decoding.byFfmpeg = true;
    decoding.complaint = run.complaint;
    decoding.speakers =
        readMetadata(decoding.file, {decoding.layout.raw.samplerate, header->channelCount})
            .channelLayout;
    return decoding;
}

Decoding decodeWithLibsndfile(const SoundFile& sound, const std::optional<WavHeader>& header,
                              std::span<const Range> links, const Progress& progress) {
    const SF_INFO& info = sound.info();
    Decoding decoding{.file = sound.file().duplicate(), .format = sound.format()};
    const auto ogg = readOggHeaders(sound.file());
    if (ogg && ogg->mappingFamily() == 1) {
        decoding.layout.order = channelOrder(ogg->container(), info.channels);
    }
    decoding.cutShort = header ? header->cutShort : endsEarly(sound, links.front());
    decoding.lengthUnknown = header ? header->lengthUnknown : info.frames == SF_COUNT_MAX;
    decoding.claimedFrames = info.frames == SF_COUNT_MAX ? 0 : info.frames;
    if (!seeksExactly(sound)) {
        decoding.layout.raw = rawFloats(info.samplerate, info.channels);
        replaceByDecoded(decoding, links, progress);
        const Position frameBytes = info.channels * Position{sizeof(float)};
        // An Ogg file that has its last page, and yet too few frames, has lost pages before it.
        decoding.damaged =
            ogg && !decoding.cutShort && decoding.file.size() / frameBytes < decoding.claimedFrames;
        leaveOutPadding(sound.file(), {0, decoding.file.size()}, frameBytes, decoding);
    }
    return decoding;
}

/// libsndfile stops at damage in a FLAC file in which it cannot seek. ffmpeg goes on.
void decodePastDamage(Decoding& decoding, const File& file, const FfmpegInput& input,
                      const Progress& progress) {
    constexpr Position slackBytes = 1 << 16; // for its header, and a last frame that is half there
    FfmpegRun run = tryToDecode(input, progress);
    auto further = resultOfFfmpeg(run, file, input.path);
    if (further && further->file.size() > decoding.file.size() + slackBytes) {
        further->format = decoding.format;
        further->damaged = true;
        decoding = std::move(*further);
    } else {
        decoding.cutShort = true;
    }
}

} // namespace

File seekableCopy(File original, const Progress& progress) {
    File copy = File::scratch();
    std::vector<std::byte> bytes(std::size_t{1} << 18);
    while (const std::size_t count =
               original.isRegular() ? original.readAt(copy.size(), bytes) : original.read(bytes)) {
        copy.write(std::span(bytes).first(count));
        if (progress) {
            progress(0);
        }
    }
    return copy;
}

Decoding decodeAudio(const File& file, const FfmpegInput& input, const Progress& progress) {
    if (auto mp3 = decodeMp3(file, progress)) {
        return {.file = std::move(mp3->samples),
                .layout = {rawFloats(mp3->sampleRateHz, mp3->channelCount)},
                .format = {Container::Mp3, Encoding::Lossy},
                .cutShort = mp3->cutShort,
                .damaged = mp3->damaged};
    }
    File mended = file.duplicate();
    const bool unfinishedCaf = closeCafData(mended, progress);
    const auto header = readWavHeader(file);
    if (header) {
        checkSoundLimits(input.path, header->sampleRateHz, header->channelCount);
    }
    const std::vector<Range> links = oggLinks(mended);
    const SoundFile sound(mended, {}, links.front());
    const auto ogg = readOggHeaders(file);
    constexpr int familyWithMatrix = 3; // of Opus, which libsndfile would decode without it
    const bool isDisguised = (header && holdsBitstream(file, *header)) ||
                             (ogg && ogg->mappingFamily() == familyWithMatrix);
    const bool opens = sound.handle() != nullptr && !isDisguised;
    if (header && header->rawFormat() != 0 && !isDisguised &&
        (!opens || header->isWave64 || header->lengthUnknown ||
         (header->bitsPerSample == 24 && header->bytesPerSample() == 4))) {
        return bareSamples(std::move(mended), *header);
    }
    bool mayBeMisread = false;
    if (!opens || isBetterLeftToFfmpeg(sound) ||
        (links.size() == 1 && logOf(sound).find(earlyStartNote) != std::string::npos)) {
        FfmpegRun run = file.size() == 0 ? FfmpegRun() : tryToDecode(input, progress);
        if (auto decoding = resultOfFfmpeg(run, file, input.path)) {
            decoding->cutShort =
                unfinishedCaf ||
                (header ? header->cutShort : opens && endsEarly(sound, links.front()));
            decoding->format = opens ? sound.format() : decoding->format;
            return std::move(*decoding);
        }
        if (!opens) {
            explainRefusal(input.path, sound, run);
        }
        mayBeMisread = !run.isInstalled;
    }
    checkSoundLimits(input.path, sound.info().samplerate, sound.info().channels);
    Decoding decoding = decodeWithLibsndfile(sound, header, links, progress);
    decoding.cutShort = decoding.cutShort || unfinishedCaf;
    decoding.mayBeMisread = mayBeMisread;
    if (decoding.metError && sound.majorFormat() == SF_FORMAT_FLAC) {
        decodePastDamage(decoding, file, input, progress);
    }
    return decoding;
}

} // namespace selebi
