#include "core/simd/sinc_weights.h"

// Highway includes this file again for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/simd/sinc_weights.cpp"
#include <hwy/foreach_target.h>
// This must follow.
#include "core/simd/vector_loop.h"

HWY_BEFORE_NAMESPACE();
namespace selebi::simd::HWY_NAMESPACE {

void sincWeights(std::span<const float> table, float entriesInFrame, float fraction, float gain,
                 std::span<float> weights) {
    const hn::CappedTag<float, sincBlock> tag;
    const hn::RebindToSigned<decltype(tag)> whole;
    const auto last = hn::Set(tag, static_cast<float>(table.size() - 2));
    auto frames = hn::Iota(tag, 1 - static_cast<float>(weights.size()) / 2);
    for (std::size_t at = 0; at < weights.size(); at += hn::Lanes(tag)) {
        const auto distance = hn::Abs(hn::Sub(frames, hn::Set(tag, fraction)));
        const auto entry = hn::Min(hn::Mul(distance, hn::Set(tag, entriesInFrame)), last);
        const auto index = hn::ConvertTo(whole, entry);
        const auto below = hn::GatherIndex(tag, table.data(), index);
        const auto above = hn::GatherIndex(tag, table.data() + 1, index);
        const auto share = hn::Sub(entry, hn::ConvertTo(tag, index));
        hn::StoreU(hn::Mul(hn::MulAdd(share, hn::Sub(above, below), below), hn::Set(tag, gain)),
                   tag, &weights[at]);
        frames = hn::Add(frames, hn::Set(tag, static_cast<float>(hn::Lanes(tag))));
    }
}

float weightedSum(std::span<const float> samples, std::span<const float> weights) {
    const hn::CappedTag<float, sincBlock> tag;
    auto sum = hn::Zero(tag);
    for (std::size_t at = 0; at < weights.size(); at += hn::Lanes(tag)) {
        sum = hn::MulAdd(hn::LoadU(tag, &samples[at]), hn::LoadU(tag, &weights[at]), sum);
    }
    return hn::GetLane(hn::SumOfLanes(tag, sum));
}

} // namespace selebi::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace selebi::simd {

HWY_EXPORT(sincWeights);
HWY_EXPORT(weightedSum);

void sincWeights(std::span<const float> table, float entriesInFrame, float fraction, float gain,
                 std::span<float> weights) {
    HWY_DYNAMIC_DISPATCH(sincWeights)(table, entriesInFrame, fraction, gain, weights);
}

float weightedSum(std::span<const float> samples, std::span<const float> weights) {
    return HWY_DYNAMIC_DISPATCH(weightedSum)(samples, weights);
}

} // namespace selebi::simd
#endif
