#include "core/simd/sweeps.h"

#include <algorithm>
#include <limits>

// Highway includes this file again for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/simd/sweeps.cpp"
#include <hwy/foreach_target.h>
// This must follow.
#include "core/simd/vector_loop.h"

HWY_BEFORE_NAMESPACE();
namespace selebi::simd::HWY_NAMESPACE {

/// The way of a sweep through the bins, and through the lanes of each vector.
constexpr int upward = 1;
constexpr int downward = -1;

template <typename Tag>
HWY_INLINE auto laneNumbers(Tag /*tag*/, int first = 0) {
    const hn::RebindToSigned<Tag> ints;
    return hn::Add(hn::Iota(ints, 0), hn::Set(ints, first));
}

/// Each lane gets the one `distance` earlier in the sweep, or else the earliest.
template <int Way, typename Tag, typename Values>
HWY_INLINE Values earlierLanes(Tag tag, Values values, std::size_t distance) {
    const hn::RebindToSigned<Tag> ints;
    const auto wanted = laneNumbers(tag, -Way * static_cast<int>(distance));
    const auto lanes = hn::Min(hn::Max(wanted, hn::Zero(ints)),
                               hn::Set(ints, static_cast<int>(hn::Lanes(tag)) - 1));
    return hn::TableLookupLanes(values, hn::IndicesFromVec(tag, lanes));
}

template <int Way, typename Tag, typename Values>
HWY_INLINE auto latestLane(Tag tag, Values values) {
    return hn::GetLane(Way == upward ? hn::Reverse(tag, values) : values);
}

/// For each bin from `first` on, the latest in the sweep that does not `continue` a run.
/// `carried` is that of the vector before, and becomes that of this one.
template <int Way, typename Tag, typename Mask>
HWY_INLINE auto runStarts(Tag /*tag*/, Mask continues, std::size_t first, int& carried) {
    const hn::RebindToSigned<Tag> ints;
    const auto later = [](auto a, auto b)
                           HWY_ATTR { return Way == upward ? hn::Max(a, b) : hn::Min(a, b); };
    const int never = Way == upward ? 0 : std::numeric_limits<int>::max();
    auto starts = hn::IfThenElse(hn::RebindMask(ints, continues), hn::Set(ints, never),
                                 laneNumbers(ints, static_cast<int>(first)));
    for (std::size_t distance = 1; distance < hn::Lanes(ints); distance *= 2) {
        starts = later(starts, earlierLanes<Way>(ints, starts, distance));
    }
    const int own = latestLane<Way>(ints, starts);
    starts = later(starts, hn::Set(ints, carried));
    carried = Way == upward ? std::max(carried, own) : std::min(carried, own);
    return starts;
}

/// On the way down, a bin that continues a run takes its start, and any other keeps its entry.
template <typename Tag, typename Mask>
HWY_INLINE void storeRunsFromAbove(Tag tag, Mask continues, std::size_t first, int& carried,
                                   int* entries) {
    const hn::RebindToSigned<Tag> ints;
    hn::StoreU(hn::IfThenElse(hn::RebindMask(ints, continues),
                              runStarts<downward>(tag, continues, first, carried),
                              hn::LoadU(ints, entries + first)),
               ints, entries + first);
}

void findPeakOfEachBin(std::span<const float> power, std::span<int> peaks) {
    constexpr float aboveRounding = 1.0001F;
    const std::size_t last = power.size() - 1;
    int peak = peaks[0] = 0;
    forEachVector(last, [=, &peak](auto tag, std::size_t below) HWY_ATTR {
        const std::size_t at = below + 1;
        const auto own = hn::Mul(hn::LoadU(tag, &power[at]), hn::Set(tag, aboveRounding));
        hn::StoreU(runStarts<upward>(tag, hn::Gt(hn::LoadU(tag, &power[below]), own), at, peak),
                   hn::RebindToSigned<decltype(tag)>(), &peaks[at]);
    });
    if (last == 0) {
        return;
    }
    peak = static_cast<int>(last);
    forEachVector(last - 1, [=, &peak](auto tag, std::size_t done) HWY_ATTR {
        const std::size_t at = last - done - hn::Lanes(tag);
        const auto own = hn::Mul(hn::LoadU(tag, &power[at]), hn::Set(tag, aboveRounding));
        const auto rival = hn::Max(own, hn::LoadU(tag, &power[at - 1]));
        storeRunsFromAbove(tag, hn::Gt(hn::LoadU(tag, &power[at + 1]), rival), at, peak,
                           peaks.data());
    });
    peaks[0] = power[1] > aboveRounding * power[0] ? peak : 0;
}

void addUp(std::span<Angle> angles) {
    Angle carried = 0;
    forEachVector(angles.size(), [=, &carried](auto floats, std::size_t at) HWY_ATTR {
        const hn::RebindToUnsigned<decltype(floats)> tag;
        auto sums = hn::LoadU(tag, &angles[at]);
        for (std::size_t distance = 1; distance < hn::Lanes(tag); distance *= 2) {
            sums = hn::Add(sums, hn::IfThenZeroElse(hn::FirstN(tag, distance),
                                                    earlierLanes<upward>(tag, sums, distance)));
        }
        hn::StoreU(hn::Add(sums, hn::Set(tag, carried)), tag, &angles[at]);
        carried += latestLane<upward>(tag, sums);
    });
}

} // namespace selebi::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace selebi::simd {

HWY_EXPORT(findPeakOfEachBin);
HWY_EXPORT(addUp);

void findPeakOfEachBin(std::span<const float> power, std::span<int> peaks) {
    HWY_DYNAMIC_DISPATCH(findPeakOfEachBin)(power, peaks);
}

void addUp(std::span<Angle> angles) {
    HWY_DYNAMIC_DISPATCH(addUp)(angles);
}

} // namespace selebi::simd
#endif
