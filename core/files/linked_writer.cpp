#include "core/files/linked_writer.h"

#include "core/audio/levels.h"
#include "core/audio/resampler.h"
#include "core/base/progress_parts.h"
#include "core/files/peak_fitting.h"
#include "core/files/spooled_source.h"

namespace selebi {
namespace {

/// The share of the work that comes before any file is written.
constexpr double measuringShare = 0.4;

/// A steady level, far under any ceiling, from which a limiter's gain can be read back exactly.
class GainProbe final : public DerivedSource {
public:
    static constexpr float level = 0x1p-20F;

    using DerivedSource::DerivedSource;

    [[nodiscard]] int channelCount() const override { return 1; }
    void read(Range range, AudioBuffer& block) const override {
        block.resize(1, range.length());
        std::ranges::fill(block.channel(0), level);
    }
};

/// What is done to the level of every file.
struct CommonGain {
    double gainDb = 0;
    SharedSource curve; ///< may be null
    double limitedDb = 0;
    std::vector<Message> notes;
};

class GainedStream final : public AudioStream {
public:
    GainedStream(SharedSource sound, const CommonGain& gain)
        : sound_(std::move(sound)), curve_(gain.curve),
          gain_(static_cast<float>(std::pow(10, gain.gainDb / 20))) {}

    void pull(AudioBuffer& block) override {
        const Range range{at_, at_ + block.frameCount()};
        at_ = range.end;
        sound_->read(range, block);
        if (curve_) {
            curve_->read(range, gains_);
        } else {
            gains_.resize(1, range.length());
            std::ranges::fill(gains_.channel(0), gain_);
        }
        for (int channel = 0; channel < block.channelCount(); ++channel) {
            const auto samples = block.channel(channel);
            peak_ = std::max(peak_, peakIn(samples));
            std::ranges::transform(samples, gains_.channel(0), samples.begin(), std::multiplies());
        }
    }

    /// Before the gain.
    [[nodiscard]] float peak() const { return peak_; }

private:
    SharedSource sound_;
    SharedSource curve_;
    float gain_;
    AudioBuffer gains_;
    Position at_ = 0;
    float peak_ = 0;
};

/// The sum and every file's sound, side by side.
SharedSource everySoundOf(std::span<const LinkedFile> files) {
    std::vector sounds{sumOf(files)};
    for (const LinkedFile& file : files) {
        sounds.push_back(file.sound);
    }
    return stackOf(std::move(sounds));
}

AudioFormat heldFormat(const LinkedFile& file) {
    return nearestFormat(file.options.format.container, file.options.format.encoding);
}

/// The lowest of the files' ceilings; nothing if all hold any peak.
std::optional<float> commonCeiling(std::span<const LinkedFile> files) {
    std::optional<float> lowest;
    for (const LinkedFile& file : files) {
        const Encoding encoding = heldFormat(file).encoding;
        if (const int bits = integerBits(encoding); bits > 0 || encoding == Encoding::Lossy) {
            lowest = std::min(lowest.value_or(1), bits > 0 ? Quantiser(bits).ceiling() : 1);
        }
    }
    return lowest;
}

CommonGain gainThatFits(std::span<const LinkedFile> files, const Progress& progress) {
    const std::optional<float> ceiling = commonCeiling(files);
    if (!ceiling) {
        return {};
    }
    const SharedSource all = everySoundOf(files);
    std::set<int> ratesHz; // resampling for a lossy format makes other peaks
    for (const LinkedFile& file : files) {
        ratesHz.insert(nearestRate(file.options.format.container, all->sampleRateHz()));
    }
    Extremes extremes;
    for (const int rateHz : ratesHz) {
        const double ratio = static_cast<double>(rateHz) / all->sampleRateHz();
        const auto stream = resampleToEnd(streamOf(all), all->channelCount(), all->sampleRateHz(),
                                          ratio, all->whole());
        const MixShape shape{rateHz, all->channelCount(),
                             std::llround(static_cast<double>(all->frameCount()) * ratio)};
        pullInBlocks(*stream, shape, progress, [&](const AudioBuffer& block) {
            for (int channel = 0; channel < block.channelCount(); ++channel) {
                extremes.include(block.channel(channel));
            }
        });
    }
    CommonGain gain{gainToFitDb(extremes, *ceiling)};
    if (gain.gainDb < 0) {
        gain.notes.push_back(loweredGainNote(gain.gainDb));
    }
    return gain;
}

CommonGain curveThatFits(std::span<const LinkedFile> files, const Progress& progress) {
    const SharedSource sounds = everySoundOf(files);
    const SharedSource all = stackOf({std::make_shared<GainProbe>(sounds), sounds});
    LimiterSettings settings{all->sampleRateHz(), all->channelCount(), all->frameCount()};
    for (const LinkedFile& file : files) {
        settings.ceilingDb =
            std::min(settings.ceilingDb, limiterCeilingDb(heldFormat(file).encoding));
        for (const Range loop : limiterSettings(file.options, 1).loops) {
            if (std::ranges::count(settings.loops, loop) == 0) {
                settings.loops.push_back(loop);
            }
        }
    }
    auto owned = std::make_unique<Limiter>(streamOf(all), settings);
    const Limiter& limiter = *owned;
    const auto gains = channelsOf(std::move(owned), all->channelCount(), 0, 1 / GainProbe::level);
    CommonGain gain{.curve = spooled(*gains, {all->sampleRateHz(), 1, all->frameCount()},
                                     files.front().output->scratch(), progress),
                    .limitedDb = limiter.report().deepestCutDb};
    if (gain.limitedDb > 0) {
        gain.notes.push_back(limitedNote(limiter.report(), settings.ceilingDb));
    }
    return gain;
}

} // namespace

SharedSource sumOf(std::span<const LinkedFile> files) {
    MixShape shape{files.front().options.sampleRateHz, 0, files.front().options.frameCount};
    std::vector<SharedSource> sounds;
    for (const LinkedFile& file : files) {
        sounds.push_back(file.sound);
        shape.channelCount = std::max(shape.channelCount, file.sound->channelCount());
    }
    return mixOf(std::move(sounds), shape);
}

std::vector<WriteReport> writeLinkedFiles(std::span<const LinkedFile> files,
                                          const Progress& progress) {
    const PeakHandling peaks = files.front().options.peaks;
    const Progress measuring = progressBetween(progress, 0, measuringShare);
    const CommonGain gain = peaks == PeakHandling::Lower   ? gainThatFits(files, measuring)
                            : peaks == PeakHandling::Limit ? curveThatFits(files, measuring)
                                                           : CommonGain();
    std::vector<WriteReport> reports;
    for (const LinkedFile& file : files) {
        WriteOptions options = file.options;
        options.peaks = PeakHandling::Clip;
        GainedStream stream(file.sound, gain);
        WriteReport report =
            writeUncommitted(*file.output, file.path, stream, options,
                             stepOfProgress(progressBetween(progress, measuringShare, 1),
                                            reports.size(), files.size()));
        report.peak = stream.peak();
        report.gainDb = gain.gainDb;
        report.limitedDb = gain.limitedDb;
        report.notes.insert(report.notes.begin(), gain.notes.begin(), gain.notes.end());
        reports.push_back(std::move(report));
    }
    for (const LinkedFile& file : files) {
        file.output->commit();
    }
    return reports;
}

} // namespace selebi
