#include "tests/support/player_rig.h"

#include "core/files/audio_writer.h"
#include "tests/support/signals.h"

namespace selebi::test {

std::shared_ptr<const Rendition> renditionOf(const SharedSource& source, double factor,
                                             const std::string& methodId) {
    Project project;
    project.timing.factor = factor;
    return std::make_shared<Rendition>(source, project, Candidate{.id = 1, .methodId = methodId});
}

AudioBuffer partOf(const AudioBuffer& samples, Range range) {
    AudioBuffer part(samples.channelCount(), range.length());
    const Range present = range.within({0, samples.frameCount()});
    part.copy(samples, present, present.begin - range.begin);
    return part;
}

void saveWav(const AudioBuffer& samples, const std::string& path) {
    const auto stream = Rendition::original(sourceOf(samples)).start();
    writeAudioFile(path, *stream,
                   {.sampleRateHz = testRateHz,
                    .channelCount = samples.channelCount(),
                    .frameCount = samples.frameCount()});
}

} // namespace selebi::test
