#include "core/files/audio_writer.h"

#include "core/audio/interleave.h"
#include "core/audio/limiter.h"
#include "core/audio/resampler.h"
#include "core/audio/streams.h"
#include "core/files/atomic_file.h"
#include "core/files/channel_layout.h"
#include "core/files/encoder.h"
#include "core/files/file_source.h"
#include "core/files/number_text.h"
#include "core/files/peak_fitting.h"

namespace selebi {
namespace {

constexpr Position writtenBlockFrames = 32768;
/// Every stage of a render holds a block or two, so those of wide formats are kept shorter.
constexpr Position writtenBlockSamples = 1 << 17;

class LentStream final : public AudioStream {
public:
    explicit LentStream(AudioStream& stream) : stream_(stream) {}
    void pull(AudioBuffer& block) override { stream_.pull(block); }

private:
    AudioStream& stream_;
};

/// Visits the frames block by block, while progress goes from one share to another.
template <typename Visitor>
void forEachBlock(const WriteOptions& options, const Progress& progress, double from, double to,
                  Visitor visit) {
    const Position frameCount = options.frameCount;
    const Position step = std::min(writtenBlockFrames, writtenBlockSamples / options.channelCount);
    for (Position at = 0; at < frameCount; at += step) {
        if (progress) {
            progress(from +
                     (to - from) * static_cast<double>(at) / static_cast<double>(frameCount));
        }
        visit(Range{at, std::min(frameCount, at + step)});
    }
}

Position clampSamples(std::span<float> samples, float ceiling) {
    Position count = 0;
    for (float& sample : samples) {
        count += sample > ceiling || sample < -1 ? 1 : 0;
        sample = std::clamp(sample, -1.0F, ceiling);
    }
    return count;
}

WriteReport encodeStream(AtomicFile& output, Encoder& encoder, AudioStream& stream,
                         const WriteOptions& options, const Progress& progress) {
    const std::optional<float> ceiling = encoder.ceiling();
    // The gain is known only at the end, so the samples wait on disk rather than be made twice.
    const bool waits = ceiling && options.peaks == PeakHandling::Lower;
    File waiting = waits ? output.scratch() : File();
    const double firstShare = !waits ? 1 : options.format.encoding == Encoding::Lossy ? 0.5 : 0.9;

    WriteReport report{.frameCount = options.frameCount};
    const std::vector<int> order = channelOrder(options.format.container, options.channelCount);
    Extremes extremes;
    AudioBuffer block;
    std::vector<float> samples;
    forEachBlock(options, progress, 0, firstShare, [&](Range range) {
        if (block.frameCount() != range.length()) {
            block.reset(options.channelCount, range.length());
        }
        stream.pull(block);
        interleave(block, samples, order);
        extremes.include(samples);
        if (waits) {
            waiting.write(std::as_bytes(std::span(samples)));
            return;
        }
        report.clippedSampleCount += ceiling ? clampSamples(samples, *ceiling) : 0;
        encoder.write(samples);
    });
    report.peak = extremes.peak();
    if (!waits) {
        return report;
    }

    report.gainDb = gainToFitDb(extremes, *ceiling);
    const auto gain = static_cast<float>(std::pow(10, report.gainDb / 20));
    forEachBlock(options, progress, firstShare, 1, [&](Range range) {
        samples.resize(range.length() * options.channelCount);
        const Position offset = range.begin * options.channelCount * Position{sizeof(float)};
        static_cast<void>(waiting.readAt(offset, std::as_writable_bytes(std::span(samples))));
        for (float& sample : samples) {
            sample *= gain;
        }
        encoder.write(samples);
    });
    return report;
}

WriteReport encodeLimited(AtomicFile& output, Encoder& encoder, AudioStream& stream,
                          const WriteOptions& options, const LimiterSettings& settings,
                          const Progress& progress) {
    Limiter limiter(std::make_unique<LentStream>(stream), settings);
    WriteReport report = encodeStream(output, encoder, limiter, options, progress);
    const LimiterReport done = limiter.report();
    report.peak = done.peak;
    report.limitedDb = done.deepestCutDb;
    if (done.deepestCutDb > 0) {
        report.notes.push_back(limitedNote(done, settings.ceilingDb));
    }
    return report;
}

void finishFile(Encoder& encoder, WriteReport& report, const Progress& progress) {
    if (report.gainDb < 0) {
        report.notes.push_back(loweredGainNote(report.gainDb));
    }
    if (report.clippedSampleCount > 0) {
        report.notes.push_back(
            {translatable("Core", "%1 samples were clipped; the peak was %2 dB over full scale."),
             {std::to_string(report.clippedSampleCount),
              fixedText(std::max(0.0, 20 * std::log10(report.peak)), 2)}});
    }
    for (Message& note : encoder.finish()) {
        report.notes.push_back(std::move(note));
    }
    if (progress) {
        progress(1);
    }
}

} // namespace

double limiterCeilingDb(Encoding encoding) {
    // Meters of true peak differ by up to 0.2 dB. On stretched masters, Opus and MP3 came out of
    // the decoder up to 1.4 dB higher than they went in.
    return encoding == Encoding::Lossy ? -1.5 : -0.3;
}

WriteReport writeAudioFile(const std::string& path, AudioStream& stream,
                           const WriteOptions& options, const Progress& progress) {
    AtomicFile output(path);
    WriteReport report = writeUncommitted(output, path, stream, options, progress);
    output.commit();
    return report;
}

WriteReport writeUncommitted(AtomicFile& output, const std::string& path, AudioStream& stream,
                             const WriteOptions& options, const Progress& progress) {
    WriteOptions held = options;
    held.peaks = options.ignoreClipping ? PeakHandling::Clip : options.peaks;
    const Container container = options.format.container;
    held.format = nearestFormat(container, options.format.encoding);
    held.sampleRateHz = nearestRate(container, options.sampleRateHz);
    const double ratio = static_cast<double>(held.sampleRateHz) / options.sampleRateHz;
    std::unique_ptr<AudioStream> resampled;
    if (held.sampleRateHz != options.sampleRateHz) {
        held.frameCount = std::llround(static_cast<double>(options.frameCount) * ratio);
        resampled = resampleToEnd(
            endedAfter(std::make_unique<LentStream>(stream), options.frameCount),
            options.channelCount, options.sampleRateHz, ratio, {0, options.frameCount});
    }

    Encoder encoder(output.file(), path, held);
    AudioStream& sound = resampled ? *resampled : stream;
    WriteReport report =
        held.peaks == PeakHandling::Limit
            ? encodeLimited(output, encoder, sound, held, limiterSettings(held, ratio), progress)
            : encodeStream(output, encoder, sound, held, progress);
    if (resampled) {
        report.notes.push_back(
            {translatable("Core", "%1 cannot hold %2 Hz, so the sound was resampled to %3 Hz."),
             {infoOf(container).name, std::to_string(options.sampleRateHz),
              std::to_string(held.sampleRateHz)}});
    }
    if (held.format != options.format && held.format.encoding != Encoding::Lossy &&
        options.format.encoding != Encoding::Lossy) {
        report.notes.push_back(
            {translatable("Core", "%1 cannot hold %2 samples, so they are %3."),
             {infoOf(container).name},
             {{encodingLabel(options.format.encoding)}, {encodingLabel(held.format.encoding)}}});
    }
    finishFile(encoder, report, progress);
    return report;
}

std::optional<WriteReport> copyAudioFile(const std::string& path, const AudioFile& source,
                                         Position sourceStart, const WriteOptions& options,
                                         const Progress& progress) {
    const auto* file = dynamic_cast<const FileSource*>(source.source.get());
    const Encoding encoding = source.format.encoding;
    if (file == nullptr || (encoding != Encoding::Int32 && encoding != Encoding::Float64) ||
        options.format.encoding != encoding ||
        nearestFormat(options.format.container, encoding) != options.format) {
        return std::nullopt;
    }
    AtomicFile output(path);
    Encoder encoder(output.file(), path, options);
    WriteReport report{.frameCount = options.frameCount};
    std::vector<double> samples;
    forEachBlock(options, progress, 0, 1, [&](Range range) {
        file->readExactly({sourceStart + range.begin, sourceStart + range.end}, samples);
        for (const double sample : samples) {
            report.peak = std::max(report.peak, std::abs(sample));
        }
        encoder.writeExactly(samples);
    });
    finishFile(encoder, report, progress);
    output.commit();
    return report;
}

} // namespace selebi
