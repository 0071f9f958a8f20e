#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace selebi::simd {

/// A table of numbers whose rows are padded to whole vectors.
class Table {
public:
    static constexpr int widestVector = 16;

    /// All zeros.
    Table(int rowCount, int columnCount)
        : rowCount_(rowCount), columnCount_(columnCount),
          stride_((columnCount + widestVector - 1) / widestVector * std::size_t{widestVector}),
          values_(rowCount * stride_) {}

    [[nodiscard]] int rowCount() const { return rowCount_; }
    [[nodiscard]] int columnCount() const { return columnCount_; }

    [[nodiscard]] std::span<float> row(std::ptrdiff_t index) {
        return std::span(values_).subspan(index * stride_, columnCount_);
    }
    [[nodiscard]] std::span<const float> row(std::ptrdiff_t index) const {
        return std::span(values_).subspan(index * stride_, columnCount_);
    }

private:
    int rowCount_;
    int columnCount_;
    std::size_t stride_;
    std::vector<float> values_;
};

/// The medians down each column: row r of the result is that of rows r to r + length - 1, so the
/// result has length - 1 rows fewer. `length` is odd.
[[nodiscard]] Table runningMedian(const Table& values, int length);

} // namespace selebi::simd
