#include "core/files/audio_file.h"

#include "core/base/limits.h"
#include "core/files/binary.h"
#include "core/files/channel_layout.h"
#include "core/files/ffmpeg.h"
#include "core/files/file_source.h"
#include "core/files/metadata.h"
#include "core/files/mp3_decoder.h"
#include "core/files/number_text.h"
#include "core/files/ogg_chain.h"
#include "core/files/text.h"
#include "core/files/wav_header.h"

#include <array>
#include <sstream>

namespace selebi {
namespace {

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

std::string startOf(const File& file) {
    return bytesAt(file, 0, 512);
}

void checkLimits(const std::string& path, Position sampleRateHz, int channelCount) {
    if (sampleRateHz < limits::minSampleRateHz || sampleRateHz > limits::maxSampleRateHz) {
        throw Error(
            translatable("Core", "\"%1\" has a sample rate of %2 Hz; it must be from %3 to %4 Hz."),
            {path, std::to_string(sampleRateHz), std::to_string(limits::minSampleRateHz),
             std::to_string(limits::maxSampleRateHz)});
    }
    if (channelCount > limits::maxChannels) {
        throw Error(translatable("Core", "\"%1\" has %2 channels; the limit is %3."),
                    {path, std::to_string(channelCount), std::to_string(limits::maxChannels)});
    }
}

[[noreturn]] void explainRefusal(const std::string& path, const File& file,
                                 const SoundFile& sound) {
    const std::string start = startOf(file);
    if (start.empty()) {
        throw Error(translatable("Core", "\"%1\" is empty."), {path});
    }
    if (const auto header = readWavHeader(file); header && header->rawFormat() == 0) {
        throw Error(translatable("Core", "\"%1\" holds %2, an encoding that is not supported."),
                    {path, header->encodingName()});
    }
    if (std::ranges::all_of(decodeText(start),
                            [](unsigned char letter) {
                                return letter >= ' ' || (letter >= '\t' && letter <= '\r');
                            }) &&
        start.find_first_not_of('\0') != std::string::npos && !start.starts_with("RIFF")) {
        throw Error(translatable("Core", "\"%1\" is a text file, not audio."), {path});
    }
    throw Error(translatable("Core", "\"%1\" is damaged, or not audio in a known format (%2)."),
                {path, sound.reason()});
}

/// libsndfile tells only in its log that a file ends early: "SSND : 1000 (should be 600)".
bool logShowsMissingData(const SoundFile& sound) {
    std::string log(16384, '\0');
    log.resize(
        sf_command(sound.handle(), SFC_GET_LOG_INFO, log.data(), static_cast<int>(log.size())));
    std::istringstream lines(log);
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
        if (line.find("end-of-stream") != std::string::npos) { // of an Ogg file, is missing
            return true;
        }
    }
    return false;
}

bool endsEarly(const SoundFile& sound) {
    // An Ogg file's length is in its last page.
    return logShowsMissingData(sound) ||
           (sound.majorFormat() == SF_FORMAT_OGG && sound.info().frames == SF_COUNT_MAX);
}

/// libsndfile refuses a CAF file whose data chunk is longer than the file, or of the length -1
/// that stands for "to the end". Replaces such a file by a mended copy, and tells if it was cut.
bool closeCafData(File& file, const Progress& progress) {
    if (!startOf(file).starts_with("caff")) {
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

/// Everything that is decided before the samples are read.
struct Opening {
    AudioFile result;
    FileSource::Layout layout;
    std::vector<Range> links; ///< see oggLinks()
    bool decodeFirst = false;
    bool cutShort = false;
    bool lengthUnknown = false;
    Position claimedFrames = 0;
};

/// Replaces the file by raw floats. False if it had to stop where the rate or the channels change.
bool replaceByDecoded(File& file, Opening& opening, const Progress& progress) {
    constexpr Position blockFrames = 4096;
    const SF_INFO& raw = opening.layout.raw;
    File copy = File::scratch();
    std::vector<float> samples(blockFrames * raw.channels);
    const auto size = static_cast<double>(file.size());
    const auto decodeLink = [&](Range link) {
        const SoundFile sound(file, {}, link);
        if (sound.handle() == nullptr) { // a later link, which ends within its headers
            opening.cutShort = true;
            return true;
        }
        if (sound.info().samplerate != raw.samplerate || sound.info().channels != raw.channels) {
            return false;
        }
        opening.cutShort = opening.cutShort || endsEarly(sound);
        for (Position done = 0;;) {
            const Position count = sf_readf_float(sound.handle(), samples.data(), blockFrames);
            sound.checkAccess();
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
    const bool isWhole = std::ranges::all_of(opening.links, decodeLink);
    file = std::move(copy);
    return isWhole;
}

void useWavHeader(const File& file, const WavHeader& header, Opening& opening) {
    opening.cutShort = header.cutShort;
    opening.lengthUnknown = header.lengthUnknown;
    const bool padded = header.bitsPerSample == 24 && header.bytesPerSample() == 4;
    if (header.rawFormat() != 0 && (header.lengthUnknown || padded)) {
        opening.layout.raw = {.samplerate = static_cast<int>(header.sampleRateHz),
                              .channels = header.channelCount,
                              .format = header.rawFormat()};
        opening.layout.bytes = header.data;
        opening.layout.paddedAtTop = isPaddedAtTop(file, header);
        opening.result.format.encoding = padded ? Encoding::Int24 : opening.result.format.encoding;
        opening.decodeFirst = false;
        opening.claimedFrames = 0;
    }
}

/// Nothing if the file is one for ffmpeg. May put a scratch file in its place.
std::optional<Opening> inspect(File& file, const std::string& path, const Progress& progress) {
    if (auto mp3 = decodeMp3(file, progress)) {
        file = std::move(mp3->samples);
        return Opening{.result = {.path = path,
                                  .format = {Container::Mp3, Encoding::Lossy},
                                  .metadata = {std::move(mp3->tags)}},
                       .layout = {rawFloats(mp3->sampleRateHz, mp3->channelCount)},
                       .cutShort = mp3->cutShort};
    }
    const bool unfinishedCaf = closeCafData(file, progress);
    const auto header = readWavHeader(file);
    if (header) {
        checkLimits(path, header->sampleRateHz, header->channelCount);
    }
    const std::vector<Range> links = oggLinks(file);
    const SoundFile sound(file, {}, links.front());
    if (sound.handle() == nullptr) {
        if (needsFfmpeg(startOf(file))) {
            return std::nullopt;
        }
        explainRefusal(path, file, sound);
    }
    const SF_INFO& info = sound.info();
    checkLimits(path, info.samplerate, info.channels);

    Opening opening{{.path = path, .format = sound.format(), .metadata = readMetadata(sound)}};
    opening.layout.order = channelOrder(sound.format().container, info.channels);
    opening.links = links;
    opening.cutShort = unfinishedCaf || endsEarly(sound);
    opening.lengthUnknown = info.frames == SF_COUNT_MAX;
    opening.claimedFrames = opening.lengthUnknown ? 0 : info.frames;
    opening.decodeFirst = !seeksExactly(sound);
    if (opening.decodeFirst) {
        opening.layout.raw = rawFloats(info.samplerate, info.channels);
    }
    if (header) {
        useWavHeader(file, *header, opening);
    }
    return opening;
}

} // namespace

AudioFile openAudioFile(const std::string& path, const Progress& progress) {
    File file = File::toRead(path);
    const bool piped = !file.isRegular();
    if (piped) {
        file = seekableCopy(std::move(file), progress);
    }
    auto opening = inspect(file, path, progress);
    const bool throughFfmpeg = !opening && !piped && path != "-";
    std::string complaint;
    if (throughFfmpeg) {
        FfmpegResult decoded = decodeWithFfmpeg(path, progress);
        file = std::move(decoded.wav);
        complaint = std::move(decoded.complaint);
        opening = inspect(file, path, progress);
    }
    if (!opening) {
        throw Error(translatable("Core", "The format of \"%1\" cannot be read from a pipe. Give a "
                                         "file name, or send WAV."),
                    {path});
    }
    const bool formatChanges = opening->decodeFirst && !replaceByDecoded(file, *opening, progress);
    AudioFile result = std::move(opening->result);
    result.source = std::make_shared<FileSource>(std::move(file), path, opening->layout);

    const Position frames = result.source->frameCount();
    const std::string seconds =
        fixedText(static_cast<double>(frames) / result.source->sampleRateHz(), 3);
    if (formatChanges) {
        result.warnings.push_back(
            {translatable("Core", "\"%1\" changes its format after %2 s. Only that much was read."),
             {path, seconds}});
    } else if (!complaint.empty()) {
        result.warnings.push_back({translatable("Core", "\"%1\" is damaged or cut short (%2). The "
                                                        "%3 s that ffmpeg could decode were read."),
                                   {path, complaint, seconds}});
    } else if (opening->cutShort || frames < opening->claimedFrames) {
        result.warnings.push_back(
            {translatable("Core", "\"%1\" was cut short. The %2 s that are there were read."),
             {path, seconds}});
    } else if (opening->lengthUnknown && frames > 0 && !throughFfmpeg) {
        result.warnings.push_back(
            {translatable("Core",
                          "\"%1\" does not give its length. The %2 s that are there were read."),
             {path, seconds}});
    }
    return result;
}

std::vector<Message> sampleWarnings(const AudioFile& file) {
    const auto* source = dynamic_cast<const FileSource*>(file.source.get());
    if (source == nullptr || source->invalidSampleCount() == 0) {
        return {};
    }
    return {{translatable("Core", "\"%1\" has NaN, infinite or absurdly large samples (%2). They "
                                  "were replaced by zero."),
             {file.path, std::to_string(source->invalidSampleCount())}}};
}

std::span<const std::string_view> readableExtensions() {
    static const auto extensions = [] {
        std::vector<std::string_view> all;
        for (const ContainerInfo& info : allContainers()) {
            all.insert(all.end(), info.extensions.begin(), info.extensions.end());
        }
        all.insert(all.end(), {"au", "m4a", "aac", "mp4", "mov", "mkv", "webm", "avi", "wma"});
        return all;
    }();
    return extensions;
}

} // namespace selebi
