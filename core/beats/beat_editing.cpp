#include "core/beats/beat_editing.h"

#include "core/base/message.h"
#include "core/time/timing.h"

#include <cmath>

namespace selebi {
namespace {

/// Over a longer rest, the count of beats is too unsure to carry bar lines across.
constexpr Position longestCountedRest = 8;

Position shortestBeatFrames(int sampleRateHz) {
    return std::llround(shortestBeatSeconds * sampleRateHz);
}

Position firstIndexFrom(std::span<const Beat> beats, Position at) {
    return std::ranges::lower_bound(beats, at, {}, &Beat::position) - beats.begin();
}

/// The number of the beat that is so many after a bar line, or before it.
int numberAfterBarLine(Position steps, int perBar) {
    return static_cast<int>(steps - floorDivide(steps, perBar) * perBar) + 1;
}

/// The indices of the beats in a range, parted at the breaks in the music.
std::vector<Range> passagesIn(std::span<const Beat> beats, std::span<const Position> counts,
                              Range range) {
    std::vector<Range> passages;
    const Position end = firstIndexFrom(beats, range.end);
    for (Position index = firstIndexFrom(beats, range.begin); index < end; ++index) {
        if (passages.empty() || counts[index] - counts[index - 1] > longestCountedRest) {
            passages.push_back({index, index});
        }
        passages.back().end = index + 1;
    }
    return passages;
}

Position firstBarLineOf(std::span<const Beat> beats, Range passage) {
    for (Position index = passage.begin; index < passage.end; ++index) {
        if (beats[index].numberInBar == 1) {
            return index;
        }
    }
    return passage.begin;
}

void countBarsFrom(Position barLine, int perBar, Range passage, std::span<const Position> counts,
                   std::span<Beat> beats) {
    for (Position index = passage.begin; index < passage.end; ++index) {
        beats[index].numberInBar = numberAfterBarLine(counts[index] - counts[barLine], perBar);
    }
}

/// From an index on, for as long as the numbers rise from `lastNumber`.
void renumberRestOfBar(std::span<Beat> beats, Position index, int lastNumber, int change) {
    for (; index < std::ssize(beats) && beats[index].numberInBar > lastNumber; ++index) {
        lastNumber = beats[index].numberInBar;
        beats[index].numberInBar = std::clamp(lastNumber + change, 1, maxGridDivision);
    }
}

/// Halfway to the next beat, or to where that would be if it is missing. Nothing without room.
std::optional<Position> offBeatAfter(std::span<const Beat> beats, std::span<const Position> counts,
                                     Position index, Position sourceLength, int sampleRateHz) {
    const bool isLast = index + 1 == std::ssize(beats);
    const Position from = isLast ? index - 1 : index;
    if (from < 0) {
        return std::nullopt;
    }
    const Position half =
        (beats[from + 1].position - beats[from].position) / (counts[from + 1] - counts[from]) / 2;
    const Position offBeat = beats[index].position + half;
    return half >= shortestBeatFrames(sampleRateHz) && offBeat < sourceLength
               ? std::optional(offBeat)
               : std::nullopt;
}

} // namespace

std::optional<std::size_t> indexOfBeat(std::span<const Beat> beats, Position at) {
    const auto index = static_cast<std::size_t>(firstIndexFrom(beats, at));
    return index < beats.size() && beats[index].position == at ? std::optional(index)
                                                               : std::nullopt;
}

std::span<const Beat> beatsIn(std::span<const Beat> beats, Range range) {
    const std::span<const Beat> rest = beats.subspan(firstIndexFrom(beats, range.begin));
    return rest.first(firstIndexFrom(rest, range.end));
}

Position allowedBeatPosition(std::span<const Beat> beats, Position beat, Position to,
                             Position sourceLength, int sampleRateHz) {
    const auto index = indexOfBeat(beats, beat);
    if (!index) {
        return beat;
    }
    const Position room = shortestBeatFrames(sampleRateHz);
    const Position least = *index > 0 ? beats[*index - 1].position + room : 0;
    const Position most =
        *index + 1 < beats.size() ? beats[*index + 1].position - room : sourceLength - 1;
    // Beats that were read from a file may be nearer than that already.
    return std::clamp(to, std::min(least, beat), std::max(most, beat));
}

std::vector<Beat> withBeatMoved(std::vector<Beat> beats, Position beat, Position to,
                                Position sourceLength, int sampleRateHz) {
    if (const auto index = indexOfBeat(beats, beat)) {
        beats[*index].position = allowedBeatPosition(beats, beat, to, sourceLength, sampleRateHz);
    }
    return beats;
}

std::vector<Beat> withBeatAdded(std::vector<Beat> beats, Position at, Position sourceLength,
                                int sampleRateHz) {
    if (!Range{0, sourceLength}.contains(at)) {
        throw Error(translatable("Core", "A beat must lie within the recording."));
    }
    if (!beatsIn(beats, Range{at, at + 1}.widened(shortestBeatFrames(sampleRateHz) - 1)).empty()) {
        throw Error(translatable("Core", "There is a beat here already."));
    }
    const int perBar = usualBeatsPerBar(beats);
    const std::vector<Position> before = beatCounts(beats);
    const Position index = firstIndexFrom(beats, at);
    const bool hasNext = index < std::ssize(beats);
    beats.insert(beats.begin() + index, {at, 1});
    if (index > 0 && hasNext && before[index] - before[index - 1] == 1) {
        const int last = beats[index - 1].numberInBar;
        beats[index].numberInBar = std::min(last + 1, maxGridDivision);
        renumberRestOfBar(beats, index + 1, last, 1);
    } else if (beats.size() > 1) {
        const std::vector<Position> counts = beatCounts(beats);
        const bool followsLast = index > 0 && (!hasNext || counts[index] - counts[index - 1] <=
                                                               counts[index + 1] - counts[index]);
        const Position known = followsLast ? index - 1 : index + 1;
        beats[index].numberInBar = numberAfterBarLine(
            beats[known].numberInBar - 1 + counts[index] - counts[known], perBar);
    }
    return beats;
}

std::vector<Beat> withoutBeat(std::vector<Beat> beats, Position beat) {
    const auto found = indexOfBeat(beats, beat);
    if (!found) {
        return beats;
    }
    const auto index = static_cast<Position>(*found);
    const int number = beats[index].numberInBar;
    beats.erase(beats.begin() + index);
    if (index > 0 && index < std::ssize(beats)) {
        if (const auto counts = beatCounts(beats); counts[index] - counts[index - 1] == 1) {
            renumberRestOfBar(beats, index, number, -1);
        }
    }
    return beats;
}

std::vector<Beat> withBeatsReplaced(std::span<const Beat> beats, Range range,
                                    std::span<const Beat> others) {
    if (others.size() >= 2) {
        const Position half = std::llround(meanBeatFrames(others) / 2);
        range = {std::min(range.begin, others.front().position - half),
                 std::max(range.end, others.back().position + half)};
    }
    std::vector<Beat> joined(beats.begin(), beats.begin() + firstIndexFrom(beats, range.begin));
    joined.insert(joined.end(), others.begin(), others.end());
    joined.insert(joined.end(), beats.begin() + firstIndexFrom(beats, range.end), beats.end());
    return joined;
}

std::vector<Beat> withBarStartingAt(std::vector<Beat> beats, Position beat, Range range) {
    const auto index = indexOfBeat(beats, beat);
    const std::vector<Position> counts = beatCounts(beats);
    for (const Range passage : passagesIn(beats, counts, range)) {
        if (index && passage.contains(static_cast<Position>(*index))) {
            countBarsFrom(static_cast<Position>(*index), usualBeatsPerBar(beats), passage, counts,
                          beats);
        }
    }
    return beats;
}

std::vector<Beat> withBeatsPerBar(std::vector<Beat> beats, int perBar, Range range) {
    const std::vector<Position> counts = beatCounts(beats);
    for (const Range passage : passagesIn(beats, counts, range)) {
        countBarsFrom(firstBarLineOf(beats, passage), std::clamp(perBar, 1, maxGridDivision),
                      passage, counts, beats);
    }
    return beats;
}

std::vector<Beat> withBeatsHalved(std::span<const Beat> beats, Range range) {
    const int perBar = usualBeatsPerBar(beats);
    const std::vector<Position> counts = beatCounts(beats);
    std::vector<Beat> halved = withBeatsReplaced(beats, range, {});
    for (const Range passage : passagesIn(beats, counts, range)) {
        const Position barLine = counts[firstBarLineOf(beats, passage)];
        for (Position index = passage.begin; index < passage.end; ++index) {
            if (const Position steps = counts[index] - barLine; steps % 2 == 0) {
                halved.push_back({beats[index].position, numberAfterBarLine(steps / 2, perBar)});
            }
        }
    }
    std::ranges::sort(halved, {}, &Beat::position);
    return halved;
}

std::vector<Beat> withBeatsDoubled(std::span<const Beat> beats, Range range, Position sourceLength,
                                   int sampleRateHz) {
    const int perBar = usualBeatsPerBar(beats);
    const std::vector<Position> counts = beatCounts(beats);
    std::vector<Beat> doubled;
    for (Position index = 0; index < std::ssize(beats); ++index) {
        doubled.push_back(beats[index]);
        if (range.contains(beats[index].position)) {
            const Position steps = Position{2} * (beats[index].numberInBar - 1);
            doubled.back().numberInBar = numberAfterBarLine(steps, perBar);
            if (const auto offBeat =
                    offBeatAfter(beats, counts, index, sourceLength, sampleRateHz)) {
                doubled.push_back({*offBeat, numberAfterBarLine(steps + 1, perBar)});
            }
        }
    }
    return doubled;
}

std::vector<Beat> withBeatsShifted(std::span<const Beat> beats, Range range, Position sourceLength,
                                   int sampleRateHz) {
    const std::vector<Position> counts = beatCounts(beats);
    std::vector<Beat> shifted;
    for (Position index = 0; index < std::ssize(beats); ++index) {
        if (!range.contains(beats[index].position) || beats.size() == 1) {
            shifted.push_back(beats[index]);
        } else if (const auto offBeat =
                       offBeatAfter(beats, counts, index, sourceLength, sampleRateHz)) {
            shifted.push_back({*offBeat, beats[index].numberInBar});
        }
    }
    return shifted;
}

} // namespace selebi
