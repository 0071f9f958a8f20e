#include "core/simd/loudest_paths.h"

#include <algorithm>
#include <array>
#include <limits>

// Highway includes this file again for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/simd/loudest_paths.cpp"
#include <hwy/foreach_target.h>
// This must follow.
#include "core/simd/vector_loop.h"

// Each bin depends on its neighbour, so the spectrum is cut into one strip for each lane, and the
// strips are swept side by side. A row of a table holds one bin of every strip.

HWY_BEFORE_NAMESPACE();
namespace selebi::simd::HWY_NAMESPACE {

constexpr std::size_t mostStrips = 16;
constexpr hn::CappedTag<float, mostStrips> floats;
constexpr hn::RebindToSigned<decltype(floats)> ints;
/// The origin of a path that comes from another strip, until that strip has been swept.
constexpr int elsewhere = -1;

template <typename Value>
using PerStrip = std::array<Value, mostStrips>;

/// Gives put(i, vector) the lanes i of all the vectors get(0), get(1), ...
template <typename Tag, typename Get, typename Put>
HWY_INLINE void transpose(Tag tag, const Get& get, const Put& put) {
    const std::size_t lanes = hn::Lanes(tag);
    HWY_ALIGN std::array<hn::TFromD<Tag>, 2 * mostStrips * mostStrips> tiles;
    auto* from = tiles.data();
    [[maybe_unused]] auto* to = from + lanes * lanes;
    HWY_UNROLL(16)
    for (std::size_t at = 0; at < lanes; ++at) {
        hn::Store(get(at), tag, from + at * lanes);
    }
#if HWY_TARGET != HWY_SCALAR
    HWY_UNROLL(4)
    for (std::size_t sorted = 1; sorted < lanes; sorted *= 2) {
        HWY_UNROLL(8)
        for (std::size_t at = 0; at < lanes / 2; ++at) {
            const auto first = hn::Load(tag, from + 2 * at * lanes);
            const auto second = hn::Load(tag, from + (2 * at + 1) * lanes);
            hn::Store(hn::ConcatEven(tag, second, first), tag, to + at * lanes);
            hn::Store(hn::ConcatOdd(tag, second, first), tag, to + (lanes / 2 + at) * lanes);
        }
        std::swap(from, to);
    }
#endif
    HWY_UNROLL(16)
    for (std::size_t at = 0; at < lanes; ++at) {
        put(at, hn::Load(tag, from + at * lanes));
    }
}

HWY_NOINLINE hn::Vec<decltype(floats)> loadPastTheEnd(std::span<const float> values,
                                                      std::size_t at) {
    PerStrip<float> padded{};
    std::ranges::copy(values.subspan(std::min(at, values.size())), padded.begin());
    return hn::LoadU(floats, padded.data());
}

/// The last strip is filled up with zeros, through which no path leads.
void layOutInStrips(std::span<const float> values, std::span<float> table) {
    const std::size_t lanes = hn::Lanes(floats);
    const std::size_t rowCount = table.size() / lanes;
    for (std::size_t row = 0; row < rowCount; row += lanes) {
        const auto get = [=](std::size_t strip) HWY_ATTR {
            const std::size_t at = strip * rowCount + row;
            return HWY_LIKELY(at + lanes <= values.size()) ? hn::LoadU(floats, &values[at])
                                                           : loadPastTheEnd(values, at);
        };
        transpose(floats, get, [=](std::size_t offset, auto bins) HWY_ATTR {
            hn::Store(bins, floats, &table[(row + offset) * lanes]);
        });
    }
}

/// The loudest paths that reach each strip from the strips below it and from those above it.
struct Entering {
    PerStrip<float> below{};
    PerStrip<float> above{};
};

/// Also raises `own`, the previous frame's power, to a negligible share of this frame's. After
/// silence that makes the loudest bin the start of every path.
Entering findEntering(std::span<const float> power, std::span<float> own) {
    constexpr float negligibleShare = 1e-12F;
    const std::size_t lanes = hn::Lanes(floats);
    auto quietest = hn::Set(floats, std::numeric_limits<float>::max());
    auto upward = hn::Zero(floats);
    auto downward = hn::Zero(floats);
    for (std::size_t at = 0; at < power.size(); at += lanes) {
        const auto current = hn::Load(floats, &power[at]);
        const auto starting =
            hn::Max(hn::Load(floats, &own[at]), hn::Mul(current, hn::Set(floats, negligibleShare)));
        hn::Store(starting, floats, &own[at]);
        quietest = hn::Min(quietest, current);
        upward = hn::Min(hn::Max(upward, starting), current);
        downward = hn::Max(downward, hn::Min(starting, quietest));
    }
    PerStrip<float> through, leavingUp, leavingDown;
    hn::StoreU(quietest, floats, through.data());
    hn::StoreU(upward, floats, leavingUp.data());
    hn::StoreU(downward, floats, leavingDown.data());
    Entering entering;
    for (std::size_t low = 0, high = lanes - 1; high > 0; ++low, --high) {
        entering.below[low + 1] =
            std::max(leavingUp[low], std::min(entering.below[low], through[low]));
        entering.above[high - 1] =
            std::max(leavingDown[high], std::min(entering.above[high], through[high]));
    }
    return entering;
}

/// One sweep, upward if `Way` is 1 and downward if it is -1. `borrowed` holds the origins that
/// `elsewhere` stands for in the table, and gets those that it stands for afterwards.
template <int Way>
void sweep(const PerStrip<float>& entering, PathTables& tables, PerStrip<int>& borrowed) {
    const auto lanes = static_cast<int>(hn::Lanes(floats));
    const int rowCount = static_cast<int>(tables.power.size()) / lanes;
    const int firstRow = Way > 0 ? 0 : rowCount - 1;
    const float* power = tables.power.data();
    float* pathPower = tables.pathPower.data();
    int* origin = tables.origin.data();
    const auto borrowedOrigin = hn::LoadU(ints, borrowed.data());
    auto bins = hn::Mul(hn::Iota(ints, 0), hn::Set(ints, rowCount));
    auto offered = hn::LoadU(floats, entering.data());
    auto start = hn::Set(ints, elsewhere);
    for (int step = 0, at = firstRow * lanes; step < rowCount; ++step, at += Way * lanes) {
        const auto own = hn::Load(floats, pathPower + at);
        const auto isLouder = hn::RebindMask(ints, hn::Gt(offered, own));
        offered = hn::Max(offered, own);
        if constexpr (Way > 0) {
            hn::Store(offered, floats, pathPower + at);
            start = hn::IfThenElse(isLouder, start, bins);
            bins = hn::Add(bins, hn::Set(ints, 1));
        } else {
            start = hn::IfThenElse(isLouder, start,
                                   hn::Max(hn::Load(ints, origin + at), borrowedOrigin));
        }
        hn::Store(start, ints, origin + at);
        offered = hn::Min(offered, hn::Load(floats, power + at));
    }
    PerStrip<int> leaving;
    hn::StoreU(start, ints, leaving.data());
    int carried = 0;
    for (int step = 0; step < lanes; ++step) {
        const int strip = Way > 0 ? step : lanes - 1 - step;
        borrowed[strip] = carried;
        carried = leaving[strip] == elsewhere ? carried : leaving[strip];
    }
}

HWY_NOINLINE void storePastTheEnd(hn::Vec<decltype(ints)> vector, std::span<int> values,
                                  std::size_t at) {
    PerStrip<int> padded;
    hn::StoreU(vector, ints, padded.data());
    const auto rest = values.subspan(std::min(at, values.size()));
    std::copy_n(padded.begin(), rest.size(), rest.begin());
}

void layOutInOrder(std::span<const int> table, const PerStrip<int>& borrowed,
                   std::span<int> origin) {
    const std::size_t lanes = hn::Lanes(ints);
    const std::size_t rowCount = table.size() / lanes;
    for (std::size_t row = 0; row < rowCount; row += lanes) {
        const auto get = [=, &borrowed](std::size_t offset) HWY_ATTR {
            const auto starts = hn::Load(ints, &table[(row + offset) * lanes]);
            return hn::IfThenElse(hn::Eq(starts, hn::Set(ints, elsewhere)),
                                  hn::LoadU(ints, borrowed.data()), starts);
        };
        transpose(ints, get, [=](std::size_t strip, auto starts) HWY_ATTR {
            const std::size_t at = strip * rowCount + row;
            if (HWY_LIKELY(at + lanes <= origin.size())) {
                hn::StoreU(starts, ints, &origin[at]);
            } else {
                storePastTheEnd(starts, origin, at);
            }
        });
    }
}

void findLoudestPaths(std::span<const float> previousPower, std::span<const float> power,
                      PathTables& tables, std::span<int> origin) {
    const std::size_t tile = hn::Lanes(floats) * hn::Lanes(floats);
    const std::size_t size = (power.size() + tile - 1) / tile * tile;
    tables.power.resize(size);
    tables.pathPower.resize(size);
    tables.origin.resize(size);
    layOutInStrips(power, tables.power);
    layOutInStrips(previousPower, tables.pathPower);
    const Entering entering = findEntering(tables.power, tables.pathPower);
    PerStrip<int> borrowed{};
    sweep<1>(entering.below, tables, borrowed);
    sweep<-1>(entering.above, tables, borrowed);
    layOutInOrder(tables.origin, borrowed, origin);
}

} // namespace selebi::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace selebi::simd {

HWY_EXPORT(findLoudestPaths);

void findLoudestPaths(std::span<const float> previousPower, std::span<const float> power,
                      PathTables& tables, std::span<int> origin) {
    HWY_DYNAMIC_DISPATCH(findLoudestPaths)(previousPower, power, tables, origin);
}

} // namespace selebi::simd
#endif
