#include "core/beats/bar_lines.h"

#include "core/beats/power_meter.h"

#include <array>
#include <numeric>

namespace selebi {
namespace {

constexpr double hitWindowSeconds = 0.09;
constexpr double chordWindowSeconds = 0.27;
constexpr double bassTopHz = 150;
constexpr Position neighbourBeats = 6;

// The bass has a weight of 1.
constexpr double loudnessWeight = 0.4;
constexpr double chordWeight = 3;
constexpr double brightnessWeight = 0.1; ///< enough for a metronome whose accent is only higher
constexpr double oddBarCost = 5;
/// Bars of four are far commoner, so bars of three must be this much clearer.
constexpr double waltzHandicap = 1.3;

using Chroma = std::array<double, 12>;

/// Levels are amplitudes.
struct BeatSound {
    double bass = 0;
    double loudness = 0;
    double brightness = 0;
    Chroma chroma{};
};

class BeatListener {
public:
    explicit BeatListener(const AudioSource& source)
        : source_(source), hit_(hitWindowSeconds, source.sampleRateHz()),
          chord_(chordWindowSeconds, source.sampleRateHz()) {}

    BeatSound soundAt(Position beat) {
        const Position first = beat - hit_.windowLength() / 4;
        source_.read({first, beat + chord_.windowLength()}, audio_);
        hit_.measure(audio_, 0);
        chord_.measure(audio_, beat - first);
        BeatSound sound;
        sound.bass = std::sqrt(hit_.powerIn(hit_.binAt(30), hit_.binAt(bassTopHz)));
        for (int bin = hit_.binAt(30); bin < hit_.binAt(8000); ++bin) {
            const double power = hit_.powerIn(bin, bin + 1);
            sound.loudness += power;
            sound.brightness += power * bin;
        }
        sound.brightness /= sound.loudness > 0 ? sound.loudness : 1;
        sound.loudness = std::sqrt(sound.loudness);
        for (int note = 36; note < 84; ++note) { // MIDI's numbers: C2 to B5
            const auto binOf = [&](double at) {
                return chord_.binAt(440 * std::exp2((at - 69) / 12));
            };
            sound.chroma[note % 12] += chord_.powerIn(binOf(note - 0.5), binOf(note + 0.5));
        }
        return sound;
    }

private:
    const AudioSource& source_;
    PowerMeter hit_;
    PowerMeter chord_;
    AudioBuffer audio_;
};

/// From 0 to 1: how the two beats from this one on differ in their notes from the two before.
double chordChangeAt(std::span<const BeatSound> sounds, Position beat) {
    beat = std::clamp<Position>(beat, 2, std::ssize(sounds) - 2);
    double shared = 0;
    double before = 0;
    double after = 0;
    for (std::size_t note = 0; note < Chroma().size(); ++note) {
        const double old = sounds[beat - 2].chroma[note] + sounds[beat - 1].chroma[note];
        const double fresh = sounds[beat].chroma[note] + sounds[beat + 1].chroma[note];
        shared += std::sqrt(old * fresh);
        before += old;
        after += fresh;
    }
    return before * after > 0 ? 1 - shared / std::sqrt(before * after) : 0;
}

/// How much more each beat sounds like the start of a bar than its neighbours do.
std::vector<double> downbeatEvidence(std::span<const BeatSound> sounds) {
    const Range all{0, std::ssize(sounds)};
    std::vector<double> evidence;
    for (Position beat = 0; beat < all.end; ++beat) {
        const Range near = Range{beat, beat + 1}.widened(neighbourBeats).within(all);
        const auto count = static_cast<double>(near.length());
        BeatSound mean;
        double meanChange = 0;
        for (Position other = near.begin; other < near.end; ++other) {
            mean.bass += sounds[other].bass / count;
            mean.loudness += sounds[other].loudness / count;
            mean.brightness += sounds[other].brightness / count;
            meanChange += chordChangeAt(sounds, other) / count;
        }
        const auto excess = [&](double BeatSound::*level, double floor) {
            return mean.*level > 0 ? (sounds[beat].*level - mean.*level) / (mean.*level + floor)
                                   : 0;
        };
        evidence.push_back(excess(&BeatSound::bass, 0.2 * mean.loudness) +
                           loudnessWeight * excess(&BeatSound::loudness, 0) +
                           brightnessWeight * excess(&BeatSound::brightness, 0) +
                           chordWeight * (chordChangeAt(sounds, beat) - meanChange));
    }
    return evidence;
}

struct Barring {
    std::vector<int> places; ///< in the bar, from 0
    double evidencePerBar = 0;
};

/// The bars that gather most evidence, where one may be cut short at a cost (Viterbi).
Barring barsOf(std::span<const double> evidence, int perBar) {
    std::vector<double> scores(perBar);
    scores[0] = evidence[0];
    std::vector<int> lastOfBar(evidence.size());
    for (std::size_t beat = 1; beat < evidence.size(); ++beat) {
        const auto best = std::ranges::max_element(scores);
        const bool cut = *best - oddBarCost > scores.back();
        lastOfBar[beat] = cut ? static_cast<int>(best - scores.begin()) : perBar - 1;
        const double onBarLine = (cut ? *best - oddBarCost : scores.back()) + evidence[beat];
        std::shift_right(scores.begin(), scores.end(), 1);
        scores[0] = onBarLine;
    }
    const auto best = std::ranges::max_element(scores);
    Barring barring{std::vector<int>(evidence.size()),
                    *best * perBar / static_cast<double>(evidence.size())};
    auto place = static_cast<int>(best - scores.begin());
    for (std::size_t beat = evidence.size(); beat-- > 0;) {
        barring.places[beat] = place;
        place = place > 0 ? place - 1 : lastOfBar[beat];
    }
    return barring;
}

} // namespace

void numberBeats(const AudioSource& source, std::span<Beat> beats, double firstBeatFavour,
                 const Progress& progress) {
    std::vector<int> places(beats.size());
    std::iota(places.begin(), places.end(), 0);
    if (beats.size() > 4) {
        BeatListener listener(source);
        std::vector<BeatSound> sounds;
        for (const Beat& beat : beats) {
            sounds.push_back(listener.soundAt(beat.position));
            if (progress) {
                progress(static_cast<double>(sounds.size()) / static_cast<double>(beats.size()));
            }
        }
        std::vector<double> evidence = downbeatEvidence(sounds);
        evidence[0] += firstBeatFavour;
        const Barring four = barsOf(evidence, 4);
        const Barring three = barsOf(evidence, 3);
        const bool isWaltz = three.evidencePerBar > waltzHandicap * four.evidencePerBar + 0.02;
        places = isWaltz ? three.places : four.places;
    }
    for (std::size_t index = 0; index < beats.size(); ++index) {
        beats[index].numberInBar = places[index] + 1;
    }
}

} // namespace selebi
