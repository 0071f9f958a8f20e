#include "core/transform/overlap_add.h"

#include "core/simd/kernels.h"

namespace selebi {
namespace {

/// Keeps a gap in the plan silent.
constexpr float smallestWeight = 1e-6F;

} // namespace

OverlapAdd::OverlapAdd(int channelCount, Position outputStart)
    : position_(outputStart), origin_(outputStart), sums_(channelCount) {}

void OverlapAdd::add(const AudioBuffer& grain, const Frame& frame) {
    const auto window = windows_.get(frame);
    add(grain, frame.outputRange().begin, window, window);
}

void OverlapAdd::add(const AudioBuffer& grain, Position start,
                     std::span<const float> analysisWindow,
                     std::span<const float> synthesisWindow) {
    const Position end = start + grain.frameCount();
    const Position skipped = std::max<Position>(position_ - start, 0);
    const Position count = grain.frameCount() - skipped;
    if (count <= 0) {
        return;
    }
    extendTo(end);
    const Position at = start + skipped - origin_;
    for (int channel = 0; channel < grain.channelCount(); ++channel) {
        simd::add(grain.channel(channel).subspan(skipped),
                  std::span(sums_[channel]).subspan(at, count));
    }
    simd::addProducts(analysisWindow.subspan(skipped), synthesisWindow.subspan(skipped),
                      std::span(weights_).subspan(at, count));
}

void OverlapAdd::take(AudioBuffer& block) {
    extendTo(position_ + block.frameCount());
    const auto weights = std::span(weights_).subspan(position_ - origin_, block.frameCount());
    for (int channel = 0; channel < block.channelCount(); ++channel) {
        simd::addQuotients(std::span(sums_[channel]).subspan(position_ - origin_), weights,
                           smallestWeight, block.channel(channel));
    }
    position_ += block.frameCount();

    const Position taken = position_ - origin_;
    if (2 * taken > std::ssize(weights_)) {
        for (auto& sums : sums_) {
            sums.erase(sums.begin(), sums.begin() + taken);
        }
        weights_.erase(weights_.begin(), weights_.begin() + taken);
        origin_ = position_;
    }
}

void OverlapAdd::reserve(Position frameCount) {
    weights_.reserve(2 * frameCount); // what was taken stays until it is half
    for (auto& sums : sums_) {
        sums.reserve(2 * frameCount);
    }
}

void OverlapAdd::extendTo(Position end) {
    if (end - origin_ > std::ssize(weights_)) {
        weights_.resize(end - origin_);
        for (auto& sums : sums_) {
            sums.resize(weights_.size());
        }
    }
}

} // namespace selebi
