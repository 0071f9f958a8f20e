#include "core/display/bent_picture.h"

namespace selebi {
namespace {

/// Rows of the source's picture for each that is shown. Beyond this, detail is given up for speed.
constexpr double mostRowsForBending = 3;
/// What comes from beyond the source's picture is shown as silence, and not as a hole.
constexpr float beyondBandDb = -200;

} // namespace

PictureBend::PictureBend(PictureGrid shown, std::vector<double> ratios)
    : shown_(std::move(shown)), ratios_(std::move(ratios)) {}

PictureGrid PictureBend::sourceGrid(int sampleRateHz) const {
    PictureGrid grid = shown_;
    if (ratios_.empty()) {
        return grid;
    }
    // In whole octaves, so that the same picture serves through most of a drag.
    const auto [lowest, highest] = std::ranges::minmax(ratios_);
    const FrequencyAxis& axis = shown_.axis;
    grid.axis.lowestHz = axis.lowestHz / std::exp2(std::ceil(std::log2(std::max(highest, 1.0))));
    grid.axis.highestHz =
        std::min(axis.highestHz / std::exp2(std::floor(std::log2(std::min(lowest, 1.0)))),
                 std::max(sampleRateHz / 2.0, axis.highestHz));
    const double heights = axis.heightOf(grid.axis.highestHz) - axis.heightOf(grid.axis.bottomHz());
    grid.height =
        static_cast<int>(std::lround(shown_.height * std::min(heights, mostRowsForBending)));
    return grid;
}

bool PictureBend::suits(const Picture& source) const {
    return source.range == shown_.columns.range && source.width == std::ssize(ratios_);
}

Picture PictureBend::applyTo(const Picture& source) const {
    Picture bent{source.unit, source.range, shown_.axis, source.width, shown_.height};
    bent.values.assign(static_cast<std::size_t>(bent.width) * bent.height, beyondBandDb);
    // On either kind of axis, the height of hz / ratio is a straight line in that of hz.
    std::vector<std::pair<double, double>> bottomsAndTops;
    bottomsAndTops.reserve(ratios_.size());
    for (const double ratio : ratios_) {
        bottomsAndTops.emplace_back(source.axis.heightOf(bent.axis.bottomHz() / ratio),
                                    source.axis.heightOf(bent.axis.highestHz / ratio));
    }
    for (int row = 0; row < bent.height; ++row) {
        const double down = (row + 0.5) / bent.height;
        for (int column = 0; column < bent.width; ++column) {
            const auto [bottom, top] = bottomsAndTops[column];
            const double sourceRow = (1 - top + down * (top - bottom)) * source.height;
            if (sourceRow >= 0 && sourceRow < source.height) {
                bent.values[row * bent.width + column] =
                    source.values[static_cast<int>(sourceRow) * source.width + column];
            }
        }
    }
    return bent;
}

} // namespace selebi
