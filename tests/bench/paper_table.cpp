// Rebuilds Table II of the SELEBI paper for every method and phase rule, as Markdown.

#include "tests/support/paper_error.h"
#include "tests/support/stretching.h"

#include <array>
#include <cstdio>
#include <map>
#include <numbers>

namespace selebi::test {
namespace {

constexpr Position tableFrames = Position{2} * paperRateHz;
constexpr Position hitPosition = tableFrames / 2;
/// The paper gives neither how fast its transient decays nor the span that it measures.
constexpr double decaySeconds = 0.05;
constexpr Position measuredReach = 1024;
constexpr Position decayFrames = paperRateHz / 4;

struct TableSignal {
    const char* name;
    int harmonics;
    bool decays; ///< a transient of 50 Hz, not an impulse
};

constexpr std::array<TableSignal, 5> tableSignals{{{"Impulse", 0, false},
                                                   {"Sinusoid + impulse", 1, false},
                                                   {"Harmonics + impulse", 3, false},
                                                   {"Transient", 0, true},
                                                   {"Sinusoid + transient", 1, true}}};

/// For each signal at ×2, then at ×4. Our copy of the paper lacks the column of SELEBI with PVDR.
std::map<std::string, std::array<double, 10>> publishedErrors() {
    return {
        {"PV", {0.2357, 0.0113, 0.0129, 0.5806, 0.2506, 0.3080, 0.0220, 0.0298, 1.3835, 0.4746}},
        {"PVDR", {0.2402, 0.0091, 0.0107, 0.5666, 0.2446, 0.3080, 0.0149, 0.0264, 1.3153, 0.4468}},
        {"HPSS", {0.6993, 0.0130, 0.0139, 0.5924, 0.4244, 1.3679, 0.0242, 0.0307, 1.3838, 0.6175}},
        {"DIALGA (PV)",
         {0.1009, 0.0090, 0.0136, 0.5659, 0.2455, 0.0559, 0.0267, 0.0315, 1.4153, 0.4585}},
        {"DIALGA (PVDR)",
         {0.1110, 0.0092, 0.0107, 0.5647, 0.2445, 0.0559, 0.0168, 0.0270, 1.3097, 0.4407}},
        {"SELEBI (PV)",
         {0.2326, 0.0106, 0.0128, 0.5791, 0.2521, 0.3069, 0.0206, 0.0334, 1.3812, 0.4719}}};
}

/// The tones last longer, and the hit only moves.
AudioBuffer played(const TableSignal& signal, int factor) {
    AudioBuffer mix(1, tableFrames * factor);
    for (int harmonic = 1; harmonic <= signal.harmonics; ++harmonic) {
        mixInto(mix, tone(1000 * harmonic, mix.frameCount(), paperRateHz, std::pow(0.5, harmonic)));
    }
    const auto hit = mix.channel(0).subspan(hitPosition * factor);
    for (Position at = 0; at < (signal.decays ? std::ssize(hit) : 1); ++at) {
        const double seconds = static_cast<double>(at) / paperRateHz;
        hit[at] += static_cast<float>(std::exp(-seconds / decaySeconds) *
                                      std::cos(2 * std::numbers::pi * 50 * seconds));
    }
    return mix;
}

void printRow(const std::string& name, const Method& method, const Settings& settings, int factor) {
    const auto published = publishedErrors();
    std::printf("| %s |", name.c_str());
    for (std::size_t index = 0; index < tableSignals.size(); ++index) {
        const TableSignal& signal = tableSignals[index];
        StretchJob job = jobFor(played(signal, 1), factor, paperRateHz);
        job.settings = settings;
        const Position hit = hitPosition * factor;
        const Range measured{hit - measuredReach * factor,
                             hit + (signal.decays ? decayFrames : measuredReach) * factor};
        std::printf(" %.4f", paperError(played(signal, factor), stretch(method, job), measured));
        if (published.contains(name)) {
            std::printf(" *(%.4f)*", published.at(name)[index + (factor == 4 ? 5 : 0)]);
        }
        std::printf(" |");
    }
    std::printf("\n");
}

void printTable(int factor) {
    std::printf("| ×%d |", factor);
    for (const TableSignal& signal : tableSignals) {
        std::printf(" %s |", signal.name);
    }
    std::printf("\n|---|---|---|---|---|---|\n");
    for (const Method& method : allMethods()) {
        const Parameter* phase = method.findParameter("phase");
        if (phase == nullptr) {
            printRow(method.name, method, {}, factor);
            continue;
        }
        for (int choice = 0; choice < std::ssize(phase->choices); ++choice) {
            Settings settings;
            settings.set(*phase, choice);
            printRow(std::string(method.name) + " (" + phase->choices[choice].label + ")", method,
                     settings, factor);
        }
    }
    std::printf("\n");
}

} // namespace
} // namespace selebi::test

int main() {
    std::printf(
        "Spectral error (Eq. 13), lower is better. The published figures are in brackets.\n\n");
    selebi::test::printTable(2);
    selebi::test::printTable(4);
}
