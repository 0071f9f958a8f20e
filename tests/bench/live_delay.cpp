// The delay that LiveStretcher reports, and the most by which its output really trails its input.

#include "core/audio/streams.h"
#include "core/live/live_stretcher.h"
#include "tests/support/signals.h"

#include <cstdio>

using namespace selebi;

int main() try {
    constexpr int blockFrames = 64;
    constexpr double windowFrames = 4096;
    const SharedSource music = test::sourceOf(test::recording("loop_amen_full"));
    std::puts("| | Factor | Reported | In long windows | Longest seen |\n|---|---|---|---|---|");
    for (const char* method : {"selebi-plus", "selebi"}) {
        for (const double factor : {0.75, 2.0, 4.0}) {
            LiveStretcher live(
                {.methodId = method, .sampleRateHz = test::testRateHz, .factor = factor});
            const auto input = streamOf(music);
            double longest = 0;
            for (Position pushed = blockFrames; pushed < music->frameCount();
                 pushed += blockFrames) {
                live.push(pullFrames(*input, 2, blockFrames));
                longest = std::max(longest, static_cast<double>(pushed) -
                                                static_cast<double>(live.available()) / factor);
            }
            const auto reported = static_cast<double>(live.latencyFrames());
            std::printf("| %s | ×%g | %.0f ms | %.1f | %.0f ms |\n", method, factor,
                        1000 * reported / test::testRateHz, reported / windowFrames,
                        1000 * longest / test::testRateHz);
        }
    }
    return 0;
} catch (const std::exception& failure) {
    std::fprintf(stderr, "%s\n", failure.what());
    return 1;
}
