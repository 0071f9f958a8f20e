#include "core/render/stem_mending.h"

#include "core/audio/stem_share.h"
#include "core/audio/streams.h"
#include "core/base/progress_parts.h"
#include "core/files/spooled_source.h"
#include "core/render/loop_seam.h"
#include "core/render/sampler_loops.h"

namespace selebi {
namespace {

/// Twice as far as the resampler's filter reaches, three octaves down.
constexpr Position resampledEndFrames = 2048;

struct SoundEnd {
    Range range;
    AudioBuffer samples;
};

/// At a steady pitch, the resampler's guess at what lies past the ends of a sound is not linear.
std::vector<SoundEnd> resampledEndsOf(const Rendition& sound, const Progress& progress) {
    if (sound.pitchRatio() == 1 || !sound.hasSteadyPitch()) {
        return {};
    }
    const Range sounding{sound.outputPosition(sound.sourceRange().begin), sound.frameCount()};
    const Position length = std::min(resampledEndFrames, sounding.length() / 2);
    std::vector<SoundEnd> ends{{{sounding.begin, sounding.begin + length}, {}},
                               {{sounding.end - length, sounding.end}, {}}};
    auto stream = sound.start();
    for (SoundEnd& end : ends) {
        stream = withPartChanged(std::move(stream), end.range,
                                 [&end](const AudioBuffer& samples) { end.samples = samples; });
    }
    pullInBlocks(*stream, {sound.sampleRateHz(), sound.channelCount(), sound.frameCount()},
                 progress, [](const AudioBuffer& /*block*/) {});
    return ends;
}

/// Makes the guide in `both` what is wanted, and gives the stem its share of that change.
void changeGuideTo(const AudioBuffer& wanted, AudioBuffer& both) {
    const int channels = wanted.channelCount();
    StemShare share;
    for (Position at = 0; at < both.frameCount(); ++at) {
        share.add(
            channels, [&](int channel) { return both.channel(channels + channel)[at]; },
            [&](int channel) { return both.channel(channel)[at]; });
    }
    for (Position at = 0; at < both.frameCount(); ++at) {
        const auto change = [&](int channel) {
            return double{wanted.channel(channel)[at]} - both.channel(channel)[at];
        };
        const double middle = StemShare::middleOf(channels, change).real();
        for (int channel = 0; channel < channels; ++channel) {
            both.channel(channels + channel)[at] +=
                static_cast<float>(share.of(change(channel), middle));
            both.channel(channel)[at] = wanted.channel(channel)[at];
        }
    }
}

std::vector<SamplerLoop> samplerLoopsOf(std::span<const LinkedFile> files, const Rendition& ofSum) {
    std::vector<SamplerLoop> loops;
    for (const LinkedFile& file : files) {
        for (const SamplerLoop& loop :
             loopsToClose(file.options.metadata.loops, ofSum, {0, ofSum.frameCount()})) {
            if (std::ranges::count(loops, loop) == 0) {
                loops.push_back(loop);
            }
        }
    }
    return loops;
}

} // namespace

void spoolSound(LinkedFile& file, AudioStream& stream, const Progress& progress) {
    const WriteOptions& options = file.options;
    file.sound = spooled(stream, {options.sampleRateHz, options.channelCount, options.frameCount},
                         file.output->scratch(), progress);
}

std::vector<Message> mendStems(std::span<LinkedFile> files, const Rendition& ofSum,
                               const Rendition& unlooped, const Progress& progress) {
    const std::vector<SoundEnd> ends = resampledEndsOf(unlooped, stepOfProgress(progress, 0, 2));
    const std::vector<SamplerLoop> loops = samplerLoopsOf(files, ofSum);
    std::vector<Message> notes;
    if (ends.empty() && loops.empty() && !ofSum.isSeamlessLoop()) {
        return notes;
    }
    const SharedSource sum = sumOf(files);
    const int channels = sum->channelCount();
    for (std::size_t index = 0; index < files.size(); ++index) {
        const auto start = [&ends, both = guideAndStem(sum, files[index].sound)](Position first) {
            auto stream = streamOf(both, first);
            for (const SoundEnd& end : ends) {
                stream = withPartChanged(std::move(stream),
                                         {end.range.begin - first, end.range.end - first},
                                         std::bind_front(changeGuideTo, end.samples));
            }
            return stream;
        };
        const LoopedSound both{start, sum->frameCount(), 2 * channels, sum->sampleRateHz(),
                               channels};
        notes.clear(); // they are the same each time
        auto closed = withClosedLoops(ofSum.isSeamlessLoop() ? withMendedSeam(both, 0) : start(0),
                                      loops, files[index].options, notes, channels);
        spoolSound(files[index], *channelsOf(std::move(closed), 2 * channels, channels),
                   stepOfProgress(progress, files.size() + index, 2 * files.size()));
    }
    return notes;
}

} // namespace selebi
