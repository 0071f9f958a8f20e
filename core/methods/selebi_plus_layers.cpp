#include "core/methods/selebi_plus_layers.h"

#include "core/base/message.h"
#include "core/methods/selebi_plus.h"
#include "core/vocoder/frame_run.h"

#include <array>

namespace selebi {
namespace {

/// Sets the share of each cell, from 0, for a frame and its step.
using CellShares = void (*)(const FrameSlot&, const BandLayout&, int outputHop, std::span<float>);

void voiceShares(const FrameSlot& slot, const BandLayout& /*layout*/, int /*outputHop*/,
                 std::span<float> shares) {
    const auto& power = slot.analysed.power;
    for (const Harmonic& harmonic : slot.step.harmonics) {
        const float peak =
            *std::max_element(&power[harmonic.firstCell], &power[harmonic.endCell - 1] + 1);
        for (int cell = harmonic.firstCell; cell < harmonic.endCell && harmonic.pull > 0; ++cell) {
            shares[cell] = slot.analysed.voice.certainty * std::min(power[cell] / peak, 1.0F);
        }
    }
}

void noiseShares(const FrameSlot& slot, const BandLayout& layout, int outputHop,
                 std::span<float> shares) {
    for (const BandLayout::Band& band : layout.bands()) {
        const float perOverlap = static_cast<float>(outputHop) / static_cast<float>(band.fftSize);
        for (int cell = band.firstOwnCell; cell < band.endOwnCell && !slot.step.scatter.empty();
             ++cell) {
            shares[cell] = std::min(
                powerOf(slot.step.scatter[cell]) * perOverlap / layout.weights()[cell], 1.0F);
        }
    }
}

/// On the bins of the lowest band, from the band that outweighs the others there.
void spreadOverBins(const BandLayout& layout, std::span<const float> shares,
                    std::span<float> bins) {
    for (const BandLayout::Band& band : layout.bands()) {
        const int width = layout.bands()[0].fftSize / band.fftSize;
        for (int cell = band.firstOwnCell; cell < band.endOwnCell; ++cell) {
            const Position first =
                Position{cell - band.firstCell + band.firstBin} * width - width / 2;
            const Range own = Range{first, first + width}.within({0, std::ssize(bins)});
            std::ranges::fill(bins.subspan(own.begin, own.length()), shares[cell]);
        }
    }
}

void visitCellShares(const StretchJob& job, Range range, CellShares sharesOf,
                     const Layer::Visitor& visit) {
    const VocoderSetup setup = selebiPlusVocoder(job);
    const int rate = job.source->sampleRateHz();
    const BandLayout layout(setup.fftSize, setup.upperBands, rate);
    const int reach = setup.longestWindow / 2 + filterReachOf(setup);
    // One frame for each hop of the source is drawn, however many the stretch has there.
    const int hop = setup.longestSourceHop;
    const Range columns{floorDivide(range.begin, hop), ceilDivide(range.end, hop)};
    ThreadPool alone(1);
    FrameQueue queue(setup.planner, (columns.begin - 2) * hop, setup.longestWindow, alone);
    FrameRun run(setup, layout, 1);
    RunAudio audio;
    std::vector<float> shares(layout.cellCount());
    std::vector<float> bins(setup.fftSize / 2 + 1);
    std::array<FrameStack, 2> pair{queue.frontStack(), queue.frontStack()};
    for (Position column = columns.begin; column < columns.end; ++column) {
        for (; queue.front().source <= column * hop + hop / 2; queue.pop()) {
            pair = {pair[1], queue.frontStack()};
        }
        const Range read = Range{pair[0].bands[0].source, pair[1].bands[0].source}.widened(reach);
        audio.start = read.begin;
        (setup.guide ? setup.guide : setup.source)
            ->read(read, setup.guide ? audio.guide : audio.source);
        run.analyse(pair, audio);
        std::ranges::fill(shares, 0.0F);
        sharesOf(run.slot(1), layout,
                 static_cast<int>(pair[1].bands[0].output - pair[0].bands[0].output), shares);
        spreadOverBins(layout, shares, bins);
        visit(
            {{column * hop, (column + 1) * hop}, static_cast<double>(rate) / setup.fftSize, bins});
    }
}

Layer cellLayer(std::string_view key, const char* title, CellShares sharesOf) {
    return {.key = key,
            .title = title,
            .visit = [sharesOf](const StretchJob& job, Range range, const Layer::Visitor& visit) {
                visitCellShares(job, range, sharesOf, visit);
            }};
}

} // namespace

std::vector<Layer> selebiPlusLayers() {
    return {cellLayer("near-voice", translatable("Core", "Near voice"), voiceShares),
            cellLayer("natural-noise", translatable("Core", "Natural noise"), noiseShares)};
}

} // namespace selebi
