#include "core/display/percussive_frames.h"

#include "core/display/pieces.h"

namespace selebi {
namespace {

/// Bounds the memory at 40 MB.
constexpr int mostBinsKept = 5'000'000;
/// Beyond this many hops between kept frames, analysing each on its own is quicker.
constexpr int sparseStride = 8;

template <typename Rule>
void fillBins(std::vector<float>& bins, Rule rule) {
    for (std::size_t bin = 0; bin < bins.size(); ++bin) {
        bins[bin] = static_cast<float>(rule(bin));
    }
}

void viewColumn(const PercussiveColumn& column, PercussiveView view, MaskThresholds thresholds,
                float amplitudeGain, std::vector<float>& bins) {
    const auto loud = [=](std::size_t bin) { return column.passesMagnitude(bin, thresholds); };
    const auto sharp = [=](std::size_t bin) { return column.passesPhase(bin, thresholds); };
    const auto both = [=](std::size_t bin) { return column.passesBoth(bin, thresholds); };
    bins.resize(column.magnitude.size());
    switch (view) {
    case PercussiveView::MagnitudeMask:
        return fillBins(bins, loud);
    case PercussiveView::PhaseMask:
        return fillBins(bins, sharp);
    case PercussiveView::BothMasks:
        return fillBins(bins, both);
    case PercussiveView::Masked:
        return fillBins(bins, [=](std::size_t bin) {
            return static_cast<float>(both(bin)) * column.magnitude[bin] * amplitudeGain;
        });
    case PercussiveView::Mpd:
        // It is unbounded beside a spectral zero, which would swamp the mean of a pixel.
        return fillBins(bins,
                        [=](std::size_t bin) { return std::clamp(column.mpd[bin], -1.0F, 2.0F); });
    }
}

} // namespace

PercussiveFrames::PercussiveFrames(const AudioSource& source, int windowLength,
                                   const Columns& columns, const Progress& progress)
    : binHz_(static_cast<double>(source.sampleRateHz()) / windowLength),
      amplitudeGain_(static_cast<float>(4 / (windowLength * std::sqrt(source.channelCount())))) {
    const Position hop = detectionHop(windowLength);
    const int mostFrames = std::min(columns.count(), mostBinsKept / (windowLength / 2 + 1));
    stride_ = hop * std::max<Position>(ceilDivide(columns.range.length(), hop * mostFrames), 1);
    const Range range{floorDivide(columns.range.begin, stride_) * stride_,
                      columns.range.end + stride_};
    const auto keep = [&](const PercussiveColumn& column) {
        if (column.centre % stride_ != 0) {
            return;
        }
        if (progress) {
            progress(shareOf(range, column.centre));
        }
        frames_.emplace_back(column);
    };
    if (stride_ <= sparseStride * hop) {
        visitPercussiveColumns(source, windowLength, range, keep);
        return;
    }
    for (Position centre = range.begin; centre < range.end; centre += stride_) {
        visitPercussiveColumns(source, windowLength, {centre, centre + 1}, keep);
    }
}

Picture PercussiveFrames::picture(const PictureGrid& grid, PercussiveView view,
                                  const MaskThresholds& thresholds) const {
    PictureBuilder builder(grid, view == PercussiveView::Masked ? Picture::Unit::Decibels
                                 : view == PercussiveView::Mpd  ? Picture::Unit::Mpd
                                                                : Picture::Unit::Share);
    const double half = static_cast<double>(stride_) / 2;
    std::vector<float> bins;
    for (const KeptColumn& frame : frames_) {
        viewColumn(frame.column(), view, thresholds, amplitudeGain_, bins);
        const auto centre = static_cast<double>(frame.column().centre);
        builder.add(centre - half, centre + half, bins, binHz_, {});
    }
    return builder.picture();
}

} // namespace selebi
