#include "core/simd/running_median.h"

#include "core/base/spectrum.h"

#include <algorithm>
#include <limits>

// Highway includes this file again for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/simd/running_median.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace selebi::simd::HWY_NAMESPACE {

/// Each lane keeps its column's window sorted. One pass without a branch takes the oldest value out
/// and puts the newest in, which beats a heap for lengths into the hundreds.
void slideSortedWindows(const Table& values, int length, Table& medians) {
    namespace hn = hwy::HWY_NAMESPACE;
    constexpr float vacant = std::numeric_limits<float>::infinity();
    const hn::CappedTag<float, Table::widestVector> tag;
    const auto lanes = static_cast<int>(hn::Lanes(tag));
    AlignedVector<float> storage((length + 1) * lanes);
    float* const sorted = storage.data();

    for (int column = 0; column < values.columnCount(); column += lanes) {
        std::fill(storage.begin(), storage.end(), vacant);
        for (int row = 0; row < values.rowCount(); ++row) {
            const auto newest = hn::LoadU(tag, &values.row(row)[column]);
            const auto oldest = row < length ? hn::Set(tag, vacant)
                                             : hn::LoadU(tag, &values.row(row - length)[column]);
            auto below = hn::Set(tag, -vacant);
            auto here = hn::Load(tag, sorted);
            for (int rank = 0; rank < std::min(length, row + 1); ++rank) {
                const auto above = hn::Load(tag, sorted + (rank + 1) * lanes);
                const auto kept = hn::IfThenElse(hn::Lt(here, oldest), here, above);
                hn::Store(hn::Max(below, hn::Min(kept, newest)), tag, sorted + rank * lanes);
                below = kept;
                here = above;
            }
            if (row >= length - 1) {
                hn::StoreU(hn::Load(tag, sorted + length / 2 * lanes), tag,
                           &medians.row(row - length + 1)[column]);
            }
        }
    }
}

} // namespace selebi::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace selebi::simd {

HWY_EXPORT(slideSortedWindows);

Table runningMedian(const Table& values, int length) {
    Table medians(values.rowCount() - length + 1, values.columnCount());
    HWY_DYNAMIC_DISPATCH(slideSortedWindows)(values, length, medians);
    return medians;
}

} // namespace selebi::simd
#endif
