#include "core/display/spectrogram.h"

#include "core/display/pieces.h"
#include "core/transform/nsdgt.h"

#include <bit>

namespace selebi {
namespace {

constexpr int mostFramesInColumn = 4;
constexpr int finestHopsInWindow = 32;
constexpr Position readAheadFrames = 1 << 15;
/// A straight line between bins further apart shows as a kink, and puts a partial's peak on a bin.
constexpr double mostRowsInBin = 3;
/// Leaves a partial between two bins 0.1 dB low, where without padding it is 1.4 dB.
constexpr int mostPadding = 4;

/// Frames nearer together than this add nothing that the view could show, or cost too much.
double usefulHop(const Columns& columns, int windowLength) {
    const double width = columns.meanWidth();
    return std::max(std::min(width, windowLength / 4.0), width / mostFramesInColumn);
}

/// Padded with zeros where the picture is zoomed in on so few bins that they would show.
int fftSizeFor(const PictureGrid& grid, int windowLength, int sampleRateHz) {
    const double rowHz = grid.axis.hzAt(0.5 + 1.0 / grid.height) - grid.axis.hzAt(0.5);
    const int plain = fastFftSize(windowLength);
    int size = plain;
    while (size < mostPadding * plain && sampleRateHz > mostRowsInBin * rowHz * size) {
        size *= 2;
    }
    return size;
}

void drawFrames(PictureBuilder& builder, const AudioSource& audio, std::span<const Frame> frames,
                PictureBuilder::Band band, int channel, const Progress& progress) {
    int longest = 0;
    for (const Frame& frame : frames) {
        longest = std::max(longest, frame.windowLength);
    }
    Nsdgt transform(fftSizeFor(builder.grid(), longest, audio.sampleRateHz()));
    const double binHz = static_cast<double>(audio.sampleRateHz()) / transform.fftSize();
    const Range channels =
        channel == allChannels ? Range{0, audio.channelCount()} : Range{channel, channel + 1};
    AudioBuffer block;
    Range held;
    Spectra spectra;
    std::vector<float> levels(std::min(
        transform.binCount(), static_cast<int>(builder.grid().axis.highestHz / binHz) + 2));
    for (std::size_t index = 0; index < frames.size(); ++index) {
        const Frame& frame = frames[index];
        const Position before = frames[index > 0 ? index - 1 : 0].source;
        const Position after = frames[std::min(index + 1, frames.size() - 1)].source;
        if (frame.sourceRange().within(held) != frame.sourceRange()) {
            if (progress) {
                progress(static_cast<double>(index) / static_cast<double>(frames.size()));
            }
            held = frame.sourceRange();
            held.end += after - frame.source <= longest ? readAheadFrames : 0;
            audio.read(held, block);
        }
        transform.analyse(block, held.begin, frame, spectra);
        std::fill(levels.begin(), levels.end(), 0.0F);
        for (Position each = channels.begin; each < channels.end; ++each) {
            std::transform(levels.begin(), levels.end(), spectra[each].begin(), levels.begin(),
                           [](float sum, Complex bin) {
                               return sum + bin.real() * bin.real() + bin.imag() * bin.imag();
                           });
        }
        const float gain = 4 / (static_cast<float>(frame.windowLength) *
                                std::sqrt(static_cast<float>(channels.length())));
        for (float& level : levels) {
            level = gain * std::sqrt(level);
        }
        builder.add(static_cast<double>(before + frame.source) / 2,
                    static_cast<double>(frame.source + after) / 2, levels, binHz, band);
    }
}

/// The frames worth drawing, with one more beyond each end of the view where there is one.
std::vector<Frame> framesInView(std::span<const Frame> frames, const Columns& columns) {
    std::vector<Frame> kept;
    for (std::size_t index = 0; index < frames.size(); ++index) {
        const Frame& frame = frames[index];
        const bool isLast = index + 1 == frames.size() || frame.source >= columns.range.end;
        if (!isLast && frames[index + 1].source <= columns.range.begin) {
            continue;
        }
        if (kept.empty() || isLast ||
            static_cast<double>(frames[index + 1].source - kept.back().source) >
                usefulHop(columns, frame.windowLength)) {
            kept.push_back(frame);
        }
        if (isLast) {
            break;
        }
    }
    return kept;
}

} // namespace

void drawDgt(PictureBuilder& builder, const AudioSource& audio, Position readyFrames,
             int windowLength, int channel, const Progress& progress) {
    const Columns& columns = builder.grid().columns;
    // A power of two keeps the same frames while the view scrolls, so nothing shimmers.
    const auto hop = static_cast<Position>(std::bit_ceil(static_cast<std::uint64_t>(
        std::max(usefulHop(columns, windowLength),
                 static_cast<double>(windowLength) / finestHopsInWindow))));
    const Position first = std::max<Position>(std::llround(columns.edges.front()), 0);
    const Position last = std::min<Position>(std::llround(columns.edges.back()), readyFrames);
    std::vector<Frame> frames;
    for (Position at = first / hop * hop; first < last && at < last + hop; at += hop) {
        frames.push_back({at, at, windowLength});
    }
    drawFrames(builder, audio, frames, {}, channel, progress);
}

void drawNsdgt(PictureBuilder& builder, const AudioSource& source, const MethodPlan& plan,
               int channel, const Progress& progress) {
    for (const MethodPlan::Band& band : plan.bands) {
        drawFrames(builder, source, framesInView(band.frames, builder.grid().columns),
                   {band.lowHz, band.highHz}, channel, progress);
    }
}

void drawLayer(PictureBuilder& builder, const Layer& layer, const StretchJob& job,
               const Progress& progress) {
    const Range range = builder.grid().columns.range;
    forEachPiece(*job.source, range, progress, [&](Range piece) {
        layer.visit(job, piece, [&](const LayerColumn& column) {
            if (progress) {
                progress(shareOf(range, column.span.begin));
            }
            builder.add(static_cast<double>(column.span.begin),
                        static_cast<double>(column.span.end), column.values, column.binHz, {});
        });
    });
}

} // namespace selebi
