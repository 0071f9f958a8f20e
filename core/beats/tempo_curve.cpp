#include "core/beats/tempo_curve.h"

#include "core/beats/beat_editing.h"

namespace selebi {
namespace {

constexpr Position shortestBreakSeconds = 4;
/// A beat that is early shortens one space and lengthens the next, which a mean cancels.
constexpr Position smoothingReachBeats = 3;

void numberBars(std::span<const Beat> beats, std::span<BeatReading> readings) {
    const std::vector<Position> counts = beatCountsKeepingBars(beats);
    const int perBar = usualBeatsPerBar(beats);
    int bar = 0;
    std::size_t barLine = 0;
    for (std::size_t index = 0; index < beats.size(); ++index) {
        const int number = beats[index].numberInBar;
        const int last = index > 0 ? beats[index - 1].numberInBar : 0;
        if (number == 1 || number <= last) {
            const Position steps = index > 0 ? counts[index] - counts[index - 1] : 1;
            if (bar > 0 && last != perBar && steps == 1) {
                readings[barLine].oddBarLength = last;
            }
            bar += steps == 1 ? 1 : std::max(static_cast<int>(last + steps - number) / perBar, 1);
            barLine = index;
        }
        readings[index].bar = bar;
    }
}

} // namespace

std::vector<BeatReading> readingsOf(std::span<const Beat> beats, int sampleRateHz) {
    const std::vector<Position> counts = beatCounts(beats);
    std::vector<BeatReading> readings(beats.size());
    numberBars(beats, readings);
    for (std::size_t index = 0; index + 1 < beats.size(); ++index) {
        const Position frames = beats[index + 1].position - beats[index].position;
        const Position steps = counts[index + 1] - counts[index];
        if (steps == 1 || frames < shortestBreakSeconds * sampleRateHz) {
            readings[index].bpm =
                60.0 * sampleRateHz * static_cast<double>(steps) / static_cast<double>(frames);
        }
    }
    for (Position index = 0; index < std::ssize(beats); ++index) {
        double weights = 0;
        double minutes = 0;
        for (const Position side : {-1, 1}) {
            for (Position away = 0; away <= smoothingReachBeats; ++away) {
                const Position other = index + side * away;
                if (other < 0 || readings[other].bpm == 0) { // as the last one's is
                    break;
                }
                const double weight =
                    static_cast<double>(smoothingReachBeats + 1 - away) / (away == 0 ? 2 : 1);
                weights += weight;
                minutes += weight / readings[other].bpm;
            }
        }
        readings[index].smoothBpm = minutes > 0 ? weights / minutes : 0;
    }
    return readings;
}

std::vector<Range> beatlessParts(std::span<const Beat> beats, Range range, int sampleRateHz) {
    beats = beatsIn(beats, range);
    std::vector<Range> parts;
    for (std::size_t index = 0; index <= beats.size(); ++index) {
        const Range part{index > 0 ? beats[index - 1].position : range.begin,
                         index < beats.size() ? beats[index].position : range.end};
        if (part.length() >= shortestBreakSeconds * sampleRateHz) {
            parts.push_back(part);
        }
    }
    return parts;
}

} // namespace selebi
