#include "core/project/recording_identity.h"

#include "core/files/number_text.h"
#include "core/files/paths.h"
#include "core/files/text.h"

#include <numbers>

namespace selebi {
namespace {

// Projects hold what these give, so changing one would make every recording look foreign.
constexpr int identityPieces = 48;
constexpr double identityPieceSeconds = 0.1;
/// Each piece gives the level below the first of these, and that between the two. Lossy formats
/// change what lies higher.
constexpr double identityBassHz = 300;
constexpr double identityTrebleHz = 3000;
constexpr double identitySilenceDb = -200;

/// Below the loudest piece. Fainter sound may be a codec's noise, or dither.
constexpr double comparedRangeDb = 45;
/// Root mean square. MP3, Vorbis and AAC copies of songs and speech at about 96 kbit/s stayed
/// within 0.25 dB, and other songs and mixes of the same length were 2.2 dB away or more.
constexpr double mostLevelDifferenceDb = 1;
/// More than the padding that a lossy encoder adds.
constexpr double mostLengthDifferenceSeconds = 0.1;

double identityDb(double energy, Position sampleCount) {
    const double power = energy / static_cast<double>(std::max<Position>(sampleCount, 1));
    return std::clamp(std::round(100 * std::log10(power + 1e-30)) / 10, identitySilenceDb,
                      -identitySilenceDb);
}

/// Of pieces spread over the first `frameCount` frames.
std::vector<double> identityLevels(const AudioSource& source, Position frameCount,
                                   const Progress& progress) {
    const auto stepFor = [&](double hz) {
        return 1 - std::exp(-2 * std::numbers::pi * hz / source.sampleRateHz());
    };
    const double bassStep = stepFor(identityBassHz);
    const double trebleStep = stepFor(identityTrebleHz);
    const Position length = std::min<Position>(source.framesIn(identityPieceSeconds), frameCount);
    std::vector<double> levels;
    AudioBuffer piece;
    for (int index = 0; index < identityPieces; ++index) {
        if (progress) {
            progress(1.0 * index / identityPieces);
        }
        const Position begin = (frameCount - length) * index / (identityPieces - 1);
        source.read({begin, begin + length}, piece);
        double bassEnergy = 0;
        double middleEnergy = 0;
        for (int channel = 0; channel < piece.channelCount(); ++channel) {
            double once = 0;
            double twice = 0;
            double bass = 0;
            for (const float sample : piece.channel(channel)) {
                once += trebleStep * (sample - once);
                twice += trebleStep * (once - twice);
                bass += bassStep * (twice - bass);
                bassEnergy += bass * bass;
                middleEnergy += (twice - bass) * (twice - bass);
            }
        }
        levels.push_back(identityDb(bassEnergy, length * piece.channelCount()));
        levels.push_back(identityDb(middleEnergy, length * piece.channelCount()));
    }
    return levels;
}

/// Whatever the gain between the two.
double levelDifferenceDb(const std::vector<double>& first, const std::vector<double>& second) {
    const double firstTop = std::ranges::max(first);
    const double secondTop = std::ranges::max(second);
    double sum = 0;
    double squares = 0;
    for (std::size_t index = 0; index < first.size(); ++index) {
        const double difference = std::max(first[index] - firstTop, -comparedRangeDb) -
                                  std::max(second[index] - secondTop, -comparedRangeDb);
        sum += difference;
        squares += difference * difference;
    }
    const auto count = static_cast<double>(first.size());
    return std::sqrt(std::max(squares / count - sum * sum / (count * count), 0.0));
}

std::string secondsText(Position frames, int sampleRateHz) {
    return fixedText(static_cast<double>(frames) / sampleRateHz, 2);
}

std::optional<Message> doubtByIdentity(const AudioSource& source, const RecordingIdentity& known,
                                       const Progress& progress) {
    const int rateHz = source.sampleRateHz();
    if (rateHz != known.sampleRateHz) {
        return Message{translatable("Core", "Its sample rate is %1 Hz, where the project's "
                                            "recording had %2 Hz."),
                       {std::to_string(rateHz), std::to_string(known.sampleRateHz)}};
    }
    if (std::abs(source.frameCount() - known.frameCount) >
        source.framesIn(mostLengthDifferenceSeconds)) {
        return Message{
            translatable("Core", "It lasts %1 s, where the project's recording lasted %2 s."),
            {secondsText(source.frameCount(), rateHz), secondsText(known.frameCount, rateHz)}};
    }
    if (source.channelCount() != known.channelCount) {
        return Message{translatable("Core", "Its number of channels is %1, where the project's "
                                            "recording had %2."),
                       {std::to_string(source.channelCount()), std::to_string(known.channelCount)}};
    }
    const std::vector<double> levels = identityLevels(source, known.frameCount, progress);
    if (levels.size() == known.levelsDb.size() &&
        levelDifferenceDb(levels, known.levelsDb) > mostLevelDifferenceDb) {
        return Message{translatable(
            "Core", "It is as long as the project's recording, but sounds different.")};
    }
    return std::nullopt;
}

} // namespace

RecordingIdentity identityOf(const AudioSource& source, const Progress& progress) {
    return {source.frameCount(), source.sampleRateHz(), source.channelCount(),
            identityLevels(source, source.frameCount(), progress)};
}

Position framesNeededBy(const Project& project) {
    const Timing& timing = project.timing;
    Position needed = std::max(timing.trim ? timing.trim->end : 0,
                               timing.markers.empty() ? 0 : timing.markers.back().source + 1);
    for (const EventEdit& edit : project.edits) {
        needed = std::max(needed, edit.event.position);
    }
    return needed;
}

std::optional<Message> doubtAbout(const AudioSource& source, const std::string& path,
                                  const Project& project, const Progress& progress) {
    if (project.recording) {
        return doubtByIdentity(source, *project.recording, progress);
    }
    const int rateHz = source.sampleRateHz();
    if (const Position needed = framesNeededBy(project); needed > source.frameCount()) {
        return Message{
            translatable("Core", "It lasts %1 s, but the project's edits reach to %2 s."),
            {secondsText(source.frameCount(), rateHz), secondsText(needed, rateHz)}};
    }
    if (lowerCase(stemOf(path)) != lowerCase(stemOf(project.audioPath))) {
        return Message{translatable("Core", "The project's recording was named \"%1\", and the "
                                            "project holds nothing else to know it by."),
                       {validUtf8(stemOf(project.audioPath))}};
    }
    return std::nullopt;
}

} // namespace selebi
