#include "tests/support/test_files.h"

#include "core/audio/streams.h"
#include "core/files/atomic_file.h"

namespace selebi::test {

WriteReport saveAudio(const std::string& path, const AudioBuffer& audio, AudioFormat format,
                      const AudioMetadata& metadata, int sampleRateHz) {
    return writeAudioFile(
        path, *streamOf(sourceOf(audio, sampleRateHz)),
        {format, sampleRateHz, audio.channelCount(), audio.frameCount(), metadata});
}

AudioBuffer samplesOf(const AudioSource& source) {
    AudioBuffer audio;
    source.read(source.whole(), audio);
    return audio;
}

AudioBuffer loadAudio(const std::string& path) {
    return samplesOf(*openAudioFile(path).source);
}

std::string bytesOf(const std::string& path) {
    return readFile(path, std::size_t{1} << 28);
}

std::string failureOf(const std::function<void()>& work) {
    try {
        work();
    } catch (const Error& error) {
        return error.what();
    }
    return {};
}

std::string textOf(std::span<const Message> messages) {
    std::string text;
    for (const Message& message : messages) {
        text += message.text() + "\n";
    }
    return text;
}

Position loudestIn(const AudioBuffer& audio, Range range) {
    const auto samples = audio.channel(0).subspan(range.begin, range.length());
    const auto loudest =
        std::ranges::max_element(samples, {}, [](float each) { return std::abs(each); });
    return range.begin + (loudest - samples.begin());
}

} // namespace selebi::test
