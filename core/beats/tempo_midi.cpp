#include "core/beats/tempo_midi.h"

#include "core/base/message.h"
#include "core/files/binary.h"

#include <cmath>

namespace selebi {
namespace {

constexpr int ticksPerQuarter = 960;
constexpr int ticksPerSixteenth = ticksPerQuarter / 4;
constexpr Position longestQuarterMicroseconds = 0xFFFFFF;
/// Beats this near to an even spacing share one tempo, so that a steady piece has only one.
constexpr double sameTempoMicroseconds = 150;

/// A step of the DAW's ruler, which lasts until the next.
struct RulerStep {
    double microseconds = 0;
    bool startsBar = false;
    int ticks = ticksPerQuarter;
};

class MidiTrack {
public:
    void wait(int ticks) { waited_ += ticks; }

    void addMeta(char type, const std::string& data) {
        std::string delay(1, static_cast<char>(waited_ & 0x7F));
        for (waited_ >>= 7; waited_ > 0; waited_ >>= 7) {
            delay.insert(delay.begin(), static_cast<char>(0x80 | (waited_ & 0x7F)));
        }
        bytes_ += delay + '\xFF' + type + static_cast<char>(data.size()) + data;
    }

    [[nodiscard]] std::string asFile() {
        addMeta('\x2F', "");
        return "MThd" + bytesOfNumber(6, 4, true) + bytesOfNumber(0, 2, true) +
               bytesOfNumber(1, 2, true) + bytesOfNumber(ticksPerQuarter, 2, true) + "MTrk" +
               bytesOfNumber(std::ssize(bytes_), 4, true) + bytes_;
    }

private:
    std::string bytes_;
    Position waited_ = 0;
};

/// The steps before the first beat, at about its tempo, since DAWs refuse extreme ones.
std::vector<RulerStep> leadInSteps(double length, double beatLength, int firstNumber, int perBar) {
    const double beats = length / beatLength;
    if (beats < 0.1) {
        return {};
    }
    if (beats < 0.75) {
        return {
            {0, true, ticksPerSixteenth * std::max(static_cast<int>(std::lround(4 * beats)), 1)}};
    }
    std::vector<RulerStep> steps;
    const Position count = std::llround(beats);
    steps.reserve(count);
    for (Position index = 0; index < count; ++index) {
        steps.push_back({length * static_cast<double>(index) / static_cast<double>(count),
                         (count - index - firstNumber + 1) % perBar == 0});
    }
    return steps;
}

std::vector<RulerStep> rulerOf(std::span<const Beat> beats, int sampleRateHz) {
    const auto timeOf = [&](std::size_t index) {
        return 1e6 * static_cast<double>(beats[index].position) / sampleRateHz;
    };
    const std::vector<Position> counts = beatCountsKeepingBars(beats);
    const int perBar = usualBeatsPerBar(beats);
    std::vector<RulerStep> steps =
        leadInSteps(timeOf(0), (timeOf(1) - timeOf(0)) / static_cast<double>(counts[1]),
                    beats[0].numberInBar, perBar);
    const bool afterShortBar = !steps.empty() && steps[0].ticks != ticksPerQuarter;
    for (std::size_t index = 0; index < beats.size(); ++index) {
        const int number = beats[index].numberInBar;
        steps.push_back({timeOf(index), number == 1 || (index == 0 && afterShortBar)});
        const Position span = index + 1 < beats.size() ? counts[index + 1] - counts[index] : 1;
        for (Position filled = 1; filled < span; ++filled) {
            const double share = static_cast<double>(filled) / static_cast<double>(span);
            steps.push_back({std::lerp(timeOf(index), timeOf(index + 1), share),
                             (number - 1 + filled) % perBar == 0});
        }
    }
    steps[0].startsBar = true;
    return steps;
}

/// Of the bar that starts with the first step. The last bar is left open, at the usual length.
std::string signatureOf(std::span<const RulerStep> steps, int perBar) {
    const auto next = std::ranges::find_if(steps.subspan(1), &RulerStep::startsBar);
    const bool isShort = steps[0].ticks != ticksPerQuarter;
    const Position count = isShort               ? steps[0].ticks / ticksPerSixteenth
                           : next == steps.end() ? perBar
                                                 : std::min<Position>(next - steps.begin(), 127);
    // The note value as a power of two, MIDI clocks to a click, and 32nd notes to a quarter.
    return {static_cast<char>(count), static_cast<char>(isShort ? 4 : 2), 24, 8};
}

struct TempoRun {
    Position quarterMicroseconds = 0;
    std::size_t stepCount = 0;
};

/// The tempo that reaches most of the following steps, from the time that the first really has.
TempoRun longestTempoRun(std::span<const RulerStep> steps, double start) {
    TempoRun run;
    double least = 0;
    double most = HUGE_VAL;
    double quarters = 0;
    for (std::size_t next = 1; next < steps.size(); ++next) {
        quarters += static_cast<double>(steps[next - 1].ticks) / ticksPerQuarter;
        const double length = steps[next].microseconds - start;
        least = std::max(least, (length - sameTempoMicroseconds) / quarters);
        most = std::min(most, (length + sameTempoMicroseconds) / quarters);
        const double tempo = std::round(length / quarters);
        if (next > 1 && (tempo < least || tempo > most)) {
            break;
        }
        run = {std::clamp<Position>(std::llround(tempo), 1, longestQuarterMicroseconds), next};
    }
    return run;
}

} // namespace

std::string tempoMapAsMidi(std::span<const Beat> beats, int sampleRateHz) {
    if (beats.size() < 2) {
        throw Error(translatable("Core", "A tempo needs at least two beats."));
    }
    const std::vector<RulerStep> steps = rulerOf(beats, sampleRateHz);
    const int perBar = usualBeatsPerBar(beats);
    MidiTrack track;
    std::string signature;
    Position tempo = 0;
    std::size_t runEnd = 0;
    double reached = 0; // by the tempos as written, so that their rounding does not add up
    for (std::size_t index = 0; index < steps.size(); ++index) {
        if (steps[index].startsBar) {
            if (std::string own = signatureOf(std::span(steps).subspan(index), perBar);
                own != signature) {
                signature = std::move(own);
                track.addMeta('\x58', signature);
            }
        }
        if (index == runEnd && index + 1 < steps.size()) {
            const TempoRun run = longestTempoRun(std::span(steps).subspan(index), reached);
            tempo = run.quarterMicroseconds;
            runEnd += run.stepCount;
            track.addMeta('\x51', bytesOfNumber(tempo, 3, true));
        }
        reached += static_cast<double>(tempo * steps[index].ticks) / ticksPerQuarter;
        track.wait(steps[index].ticks);
    }
    return track.asFile();
}

} // namespace selebi
