// Repeats the experiment on synthetic melodies of Ottosen and Dörfler (their Section VI-A) for
// every method, as Markdown. Usage: bench-melodies [COUNT]

#include "tests/support/paper_error.h"
#include "tests/support/stretching.h"

#include <cstdio>
#include <numbers>
#include <random>

namespace selebi::test {
namespace {

constexpr int melodyRateHz = 16000;

struct Note {
    double hz = 0;
    double seconds = 0;
    double attackSeconds = 0;
    double releaseSeconds = 0;
};

/// The same numbers with any standard library, which its distributions do not promise.
double uniform(std::mt19937& random, double least, double most) {
    return std::lerp(least, most, static_cast<double>(random()) / 4294967296.0);
}

/// The paper leaves open the first pitch, the envelopes and the harmonics' levels.
std::vector<Note> randomMelody(std::mt19937& random) {
    std::vector<Note> notes(4 + random() % 7);
    double semitonesFromA4 = std::floor(uniform(random, -12, 13));
    for (Note& note : notes) {
        note = {440 * std::exp2(semitonesFromA4 / 12), random() % 2 == 0 ? 0.5 : 1.0,
                uniform(random, 0.005, 0.05), uniform(random, 0.05, 0.25)};
        const double step = random() % 2 == 0 ? 1 : 2;
        semitonesFromA4 += random() % 2 == 0 ? step : -step;
    }
    return notes;
}

/// Their Eq. 6: envelopes are stretched, and frequencies stay.
AudioBuffer played(const std::vector<Note>& notes, double factor) {
    std::vector<float> samples;
    double start = 0;
    for (const Note& note : notes) {
        const Position end = std::llround((start + note.seconds) * melodyRateHz * factor);
        while (std::ssize(samples) < end) {
            const double time = static_cast<double>(samples.size()) / melodyRateHz / factor - start;
            const double envelope = std::clamp(
                std::min(time / note.attackSeconds, (note.seconds - time) / note.releaseSeconds),
                0.0, 1.0);
            double sum = 0;
            for (int partial = 1; partial <= 4; ++partial) {
                sum += std::sin(2 * std::numbers::pi * partial * note.hz * time * factor) / partial;
            }
            samples.push_back(static_cast<float>(0.4 * envelope * sum));
        }
        start += note.seconds;
    }
    AudioBuffer audio(1, std::ssize(samples));
    std::copy(samples.begin(), samples.end(), audio.channel(0).begin());
    return audio;
}

/// NSPV's channels per sample. At this rate no frame has fewer than 768.
double redundancyOf(const StretchJob& job) {
    const MethodPlan plan = methodById("nspv").plan(job, job.source->whole());
    double channels = 0;
    for (const Frame& frame : plan.bands.front().frames) {
        channels += std::max(frame.windowLength, 768);
    }
    return channels / static_cast<double>(job.source->frameCount());
}

void runMelodies(int count) {
    const std::vector<std::pair<double, const char*>> publishedRedundancies{
        {1.5, "about 3"}, {3, "about 5"}, {4, "about 7"}};
    std::vector<double> errors(allMethods().size());
    std::vector<double> redundancies(publishedRedundancies.size());
    double meanRedundancy = 0;
    std::mt19937 random(1);
    for (int melody = 0; melody < count; ++melody) {
        const std::vector<Note> notes = randomMelody(random);
        const double factor = uniform(random, 0.5, 3.75);
        const AudioBuffer ideal = played(notes, factor);
        StretchJob job = jobFor(played(notes, 1), factor, melodyRateHz);
        for (std::size_t index = 0; index < errors.size(); ++index) {
            errors[index] +=
                paperError(ideal, stretch(allMethods()[index], job), {0, ideal.frameCount()});
        }
        meanRedundancy += redundancyOf(job) / count;
        for (std::size_t index = 0; index < redundancies.size(); ++index) {
            job.timeMap =
                TimeMap::constant(job.source->frameCount(), publishedRedundancies[index].first);
            redundancies[index] += redundancyOf(job) / count;
        }
    }

    std::printf("| %d melodies | Mean error | Published |\n|---|---|---|\n", count);
    for (std::size_t index = 0; index < errors.size(); ++index) {
        const Method& method = allMethods()[index];
        std::printf("| %s | %.3f | %s |\n", method.name, errors[index] / count,
                    method.id == "nspv" ? "0.095" : "");
    }
    std::printf("\n| NSPV's redundancy | Ours | Published |\n|---|---|---|\n");
    std::printf("| ×0.5 to ×3.75 | %.2f | 3.64 |\n", meanRedundancy);
    for (std::size_t index = 0; index < redundancies.size(); ++index) {
        std::printf("| ×%g | %.2f | %s |\n", publishedRedundancies[index].first,
                    redundancies[index], publishedRedundancies[index].second);
    }
}

} // namespace
} // namespace selebi::test

int main(int argumentCount, char** arguments) {
    const int count =
        argumentCount > 1 ? static_cast<int>(std::strtol(arguments[1], nullptr, 10)) : 40;
    if (count < 1) {
        std::fputs("Usage: bench-melodies [COUNT], with a count of 1 or more\n", stderr);
        return 2;
    }
    selebi::test::runMelodies(count);
}
