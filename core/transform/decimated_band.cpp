#include "core/transform/decimated_band.h"

#include "core/simd/kernels.h"

#include <numbers>

namespace selebi {
namespace {

/// Of the lower rate: by which rounding can widen a frame.
constexpr int spareSamples = 4;

} // namespace

std::optional<Decimator> decimatorFor(const BandLayout& layout, std::size_t bandIndex) {
    // Derived: the shortest half of a window is 1/32 of the longest FFT, and spreads a bin so far.
    const double spreadTurns = 32.0 / layout.bands()[0].fftSize;
    constexpr double mostPassedShare = 0.41; // of the lower rate; more needs a long filter
    constexpr int smallestFft = 64;
    const BandLayout::Band& band = layout.bands()[bandIndex];
    const double passedTurns =
        static_cast<double>(band.firstBin + band.cellCount) / band.fftSize + spreadTurns;
    int factor = 1;
    while (2 * factor * passedTurns <= mostPassedShare &&
           band.fftSize / (2 * factor) >= smallestFft) {
        factor *= 2;
    }
    return factor > 1 ? std::optional(Decimator(factor, passedTurns)) : std::nullopt;
}

int decimatedReach(const BandLayout& layout, std::size_t bandIndex) {
    const auto decimator = decimatorFor(layout, bandIndex);
    return decimator ? decimator->reach() + spareSamples * decimator->factor() : 0;
}

DecimatedBand::DecimatedBand(const BandLayout::Band& band, Decimator decimator)
    : band_(band), decimator_(std::move(decimator)),
      transform_(band.fftSize / decimator_.factor()) {
    const int factor = decimator_.factor();
    for (int early = 0; early < factor; ++early) {
        for (int bin = band.firstBin; bin < band.firstBin + band.cellCount; ++bin) {
            const double angle = 2 * std::numbers::pi * bin * early / band.fftSize;
            towardCentre_.emplace_back(std::polar<double>(factor, -angle));
            fromCentre_.emplace_back(std::polar(1.0 / factor, angle));
        }
    }
}

void DecimatedBand::load(const AudioBuffer& audio, Position audioStart, Range range) {
    const int factor = decimator_.factor();
    const Range low =
        Range{ceilDivide(range.begin, factor), floorDivide(range.end, factor)}.widened(
            spareSamples);
    lowStart_ = low.begin;
    decimator_.down(audio, audioStart, low, low_);
}

Frame DecimatedBand::lowered(const Frame& frame, Position centre,
                             std::vector<float>& window) const {
    const int factor = decimator_.factor();
    const Position index = ceilDivide(centre, factor);
    const auto early = static_cast<int>(index * factor - centre);
    const auto halfOf = [factor](int length) {
        return static_cast<int>(ceilDivide(length, 2 * factor)) * 2;
    };
    const int rise = frame.riseLength();
    const int fall = frame.fallLength();
    const Frame low = Frame{index, index}.withHalves(halfOf(rise), halfOf(fall));
    // Sample k lies k × factor + early from the true centre.
    const int rising = (rise + early) / factor;
    const auto falling = static_cast<int>(ceilDivide(fall - early, factor));
    window.assign(low.windowLength, 0);
    simd::squaredSines(angleOfTurns(0.25 * (rise + early - rising * factor) / rise),
                       angleOfTurns(0.25 * factor / rise),
                       std::span(window).subspan(low.riseLength() - rising, rising));
    simd::squaredSines(angleOfTurns(0.25 * (fall + early) / fall),
                       angleOfTurns(0.25 * factor / fall),
                       std::span(window).subspan(low.riseLength(), falling));
    return low;
}

std::span<const Complex> DecimatedBand::turnsFor(const Spectrum& table, Position centre) const {
    const Position early = ceilDivide(centre, decimator_.factor()) * decimator_.factor() - centre;
    return std::span(table).subspan(early * band_.cellCount, band_.cellCount);
}

void DecimatedBand::analyse(const Frame& frame, Spectra& cells) {
    const Frame low = lowered(frame, frame.source, window_);
    transform_.analyse(low_, lowStart_, low, window_, bins_);
    for (std::size_t channel = 0; channel < bins_.size(); ++channel) {
        const auto own = std::span(cells[channel]).subspan(band_.firstCell, band_.cellCount);
        std::copy_n(bins_[channel].begin() + band_.firstBin, band_.cellCount, own.begin());
        simd::multiply(turnsFor(towardCentre_, frame.source), own);
    }
}

void DecimatedBand::synthesise(const Spectra& cells, const Frame& frame, Grain& grain) {
    bins_.resize(cells.size());
    for (std::size_t channel = 0; channel < cells.size(); ++channel) {
        bins_[channel].assign(transform_.binCount(), {});
        simd::addProducts(turnsFor(fromCentre_, frame.output),
                          std::span(cells[channel]).subspan(band_.firstCell),
                          std::span(bins_[channel]).subspan(band_.firstBin, band_.cellCount));
    }
    const Frame low = lowered(frame, frame.output, grain.window);
    transform_.synthesise(bins_, low, grain.window, grain.samples);
    grain.start = low.outputRange().begin;
}

BandSum::BandSum(int channelCount, Position outputStart, std::optional<Decimator> decimator)
    : decimator_(std::move(decimator)), position_(outputStart),
      sum_(channelCount, decimator_ ? decimator_->lowRangeFor({outputStart, outputStart + 1}).begin
                                    : outputStart),
      low_(channelCount, 0) {}

void BandSum::continueFrom(const BandSum& other) {
    position_ = other.position_;
    sum_ = other.sum_;
    low_ = other.low_;
}

void BandSum::reserve(Position longestBlock, Position ahead) {
    const BandSum before = *this;
    // The margin is for wherever a block starts among the samples of the lower rate.
    AudioBuffer block(low_.channelCount(),
                      longestBlock + (decimator_ ? 2 * decimator_->reach() : 0));
    sum_.reserve(ahead + block.frameCount());
    take(block);
    low_.resize(joined_.channelCount(), joined_.frameCount());
    continueFrom(before);
}

void BandSum::add(const Grain& grain, std::span<const float> window) {
    sum_.add(grain.samples, grain.start, window, window);
}

void BandSum::take(AudioBuffer& block) {
    const Range range{position_, position_ + block.frameCount()};
    position_ = range.end;
    if (!decimator_) {
        sum_.take(block);
        return;
    }
    const Range needed = decimator_->lowRangeFor(range);
    const Position kept = sum_.position() - needed.begin;
    fresh_.reset(block.channelCount(), needed.length() - kept);
    sum_.take(fresh_);
    joined_.resize(block.channelCount(), needed.length());
    joined_.copy(low_, {0, kept}, 0);
    joined_.copy(fresh_, {0, fresh_.frameCount()}, kept);
    decimator_->addUp(joined_, range.begin, block);
    const Range again{decimator_->lowRangeFor({range.end, range.end + 1}).begin - needed.begin,
                      needed.length()};
    low_.resize(block.channelCount(), again.length());
    low_.copy(joined_, again, 0);
}

} // namespace selebi
