#include "core/display/picture.h"

#include <numeric>

namespace selebi {
namespace {

constexpr float nothing = std::numeric_limits<float>::quiet_NaN();
constexpr float faintestAmplitude = 1e-10F;
constexpr float decibelsPerDoubling = 6.0206F;

} // namespace

float Picture::valueAt(double position, double hz) const {
    const double across =
        (position - static_cast<double>(range.begin)) / static_cast<double>(range.length());
    const double down = 1 - axis.heightOf(hz);
    if (values.empty() || !(across >= 0 && across < 1 && down >= 0 && down < 1)) {
        return nothing;
    }
    return values[static_cast<int>(down * height) * width + static_cast<int>(across * width)];
}

PictureBuilder::PictureBuilder(PictureGrid grid, Picture::Unit unit)
    : grid_(std::move(grid)), unit_(unit), rows_(grid_.height), pooled_(grid_.height),
      cells_(grid_.columns.count() * grid_.height), counts_(grid_.columns.count()) {}

void PictureBuilder::layOutRows(double binHz, int binCount) {
    binHz_ = binHz;
    binCount_ = binCount;
    const auto binAt = [&](double row) {
        return std::min(grid_.axis.hzAt(row / grid_.height) / binHz, binCount - 1.0);
    };
    for (int index = 0; index < grid_.height; ++index) {
        const double low = binAt(index);
        const double high = binAt(index + 1);
        const double centre = binAt(index + 0.5);
        Row& row = rows_[index];
        row.hz = grid_.axis.hzAt((index + 0.5) / grid_.height);
        if (high - low >= 1) {
            row.firstBin = static_cast<int>(std::ceil(low));
            row.binCount = static_cast<int>(std::ceil(high)) - row.firstBin;
        } else {
            row.firstBin = std::min(static_cast<int>(centre), binCount - 2);
            row.binCount = 0;
            row.towardNext = static_cast<float>(centre - row.firstBin);
        }
    }
}

float PictureBuilder::pool(const Row& row, std::span<const float> bins) const {
    const auto first = bins.begin() + row.firstBin;
    if (row.binCount == 0) {
        return first[0] + (first[1] - first[0]) * row.towardNext;
    }
    if (unit_ == Picture::Unit::Decibels) {
        return std::reduce(first, first + row.binCount, 0.0F,
                           [](float a, float b) { return std::max(a, b); });
    }
    return std::reduce(first, first + row.binCount) / static_cast<float>(row.binCount);
}

void PictureBuilder::add(double begin, double end, std::span<const float> bins, double binHz,
                         Band band) {
    const Range columns = grid_.columns.covering(begin, end);
    if (columns.empty() || bins.size() < 2) {
        return;
    }
    if (binHz != binHz_ || std::ssize(bins) != binCount_) {
        layOutRows(binHz, static_cast<int>(bins.size()));
    }
    const int height = grid_.height;
    for (int index = 0; index < height; ++index) {
        const Row& row = rows_[index];
        pooled_[index] = row.hz >= band.lowHz && row.hz < band.highHz ? pool(row, bins) : 0;
    }
    for (Position column = columns.begin; column < columns.end; ++column) {
        const auto cells = cells_.begin() + column * height;
        if (unit_ == Picture::Unit::Decibels) {
            std::transform(pooled_.begin(), pooled_.end(), cells, cells,
                           [](float a, float b) { return std::max(a, b); });
        } else {
            std::transform(pooled_.begin(), pooled_.end(), cells, cells, std::plus<>());
        }
        ++counts_[column];
    }
}

Picture PictureBuilder::picture() const {
    const int width = grid_.columns.count();
    const int height = grid_.height;
    Picture result{unit_, grid_.columns.range, grid_.axis, width, height, {}};
    result.values.assign(cells_.size(), nothing);
    for (int column = 0; column < width; ++column) {
        for (int row = 0; row < height && counts_[column] > 0; ++row) {
            const float cell = cells_[column * height + row];
            result.values[(height - 1 - row) * width + column] =
                unit_ == Picture::Unit::Decibels
                    ? decibelsPerDoubling * std::log2(std::max(cell, faintestAmplitude))
                    : cell / counts_[column];
        }
    }
    return result;
}

} // namespace selebi
