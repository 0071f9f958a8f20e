#include "core/files/refusal.h"

#include "core/base/limits.h"
#include "core/base/message.h"
#include "core/files/binary.h"
#include "core/files/text.h"
#include "core/files/wav_header.h"

namespace selebi {
namespace {

bool looksLikeText(const std::string& start) {
    const auto isLetter = [](unsigned char letter) {
        return letter >= ' ' || (letter >= '\t' && letter <= '\r');
    };
    return std::ranges::all_of(decodeText(start), isLetter) &&
           start.find_first_not_of('\0') != std::string::npos && !start.starts_with("RIFF");
}

} // namespace

void checkSoundLimits(const std::string& path, Position sampleRateHz, int channelCount) {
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

void explainRefusal(const std::string& path, const SoundFile& sound, const FfmpegRun& run) {
    const std::string start = bytesAt(sound.file(), 0, 512);
    if (start.empty()) {
        throw Error(translatable("Core", "\"%1\" is empty."), {path});
    }
    if (needsFfmpeg(start) || sound.handle() != nullptr) {
        explainFailure(run, path);
    }
    if (looksLikeText(start)) {
        throw Error(translatable("Core", "\"%1\" is a text file, not audio."), {path});
    }
    if (!run.isInstalled) {
        throw Error(translatable("Core", "\"%1\" is not in a format that Selebi reads by itself. "
                                         "Install the package ffmpeg, which reads many more, and "
                                         "try again."),
                    {path});
    }
    if (const auto header = readWavHeader(sound.file()); header && header->rawFormat() == 0) {
        throw Error(translatable("Core", "\"%1\" holds %2, an encoding that is not supported."),
                    {path, header->encodingName()});
    }
    throw Error(translatable("Core", "\"%1\" is damaged, or not audio in a known format (%2)."),
                {path, sound.reason()});
}

} // namespace selebi
