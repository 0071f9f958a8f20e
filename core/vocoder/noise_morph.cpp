#include "core/vocoder/noise_morph.h"

#include "core/base/angle.h"
#include "core/base/position_noise.h"
#include "core/transform/nsdgt.h"
#include "core/vocoder/stem_noise.h"

#include <optional>

namespace selebi {
namespace {

using Wide = std::complex<double>;

/// Where entry (row, column) of a lower triangle is kept.
constexpr std::size_t triangleIndex(std::size_t row, std::size_t column) {
    return row * (row + 1) / 2 + column;
}

/// Cholesky's factor of a covariance, in place: row c mixes channel c from independent noises.
/// A channel that the earlier ones explain gets no noise of its own, so L = -R stays exactly so.
void factorCovariance(std::span<Wide> matrix, std::size_t channels) {
    constexpr double explained = 1e-5;
    for (std::size_t row = 0; row < channels; ++row) {
        const double power = matrix[triangleIndex(row, row)].real();
        double unexplained = power;
        for (std::size_t column = 0; column < row; ++column) {
            Wide entry = matrix[triangleIndex(row, column)];
            for (std::size_t inner = 0; inner < column; ++inner) {
                entry -= matrix[triangleIndex(row, inner)] *
                         std::conj(matrix[triangleIndex(column, inner)]);
            }
            const double pivot = matrix[triangleIndex(column, column)].real();
            entry = pivot > 0 ? entry / pivot : 0;
            matrix[triangleIndex(row, column)] = entry;
            unexplained -= std::norm(entry);
        }
        matrix[triangleIndex(row, row)] =
            unexplained > explained * power ? std::sqrt(unexplained) : 0;
    }
}

class NoiseMorph {
public:
    NoiseMorph(SharedSource noise, int windowLength, int smoothingReach, SharedSource stem)
        : noise_(std::move(noise)), transform_(windowLength), reach_(smoothingReach),
          channels_(noise_->channelCount()), matrix_(triangleIndex(channels_, 0)) {
        if (stem) {
            stem_.emplace(std::move(stem), noise_, windowLength);
        }
    }

    void operator()(const Frame& frame, OverlapAdd& sum) {
        const int hop = frame.half();
        const Position column = floorDivide(frame.source, hop);
        moveTo(column);
        excite(frame);
        const double way = static_cast<double>(frame.source - column * hop) / hop;
        for (int bin = 0; bin < transform_.binCount(); ++bin) {
            shape(bin, way);
        }
        if (stem_) {
            stem_->makeGrain(frame, spectra_, samples_);
        } else {
            transform_.synthesise(spectra_, frame.windowLength, samples_);
        }
        sum.add(samples_, frame);
    }

private:
    /// Leaves the covariances of this column in earlier_, and of the next in later_.
    void moveTo(Position column) {
        if (later_.empty() || (column != column_ && column != column_ + 1)) {
            measure(column, later_);
        } else if (column == column_) {
            return;
        }
        std::swap(earlier_, later_);
        measure(column + 1, later_);
        column_ = column;
    }

    /// For each bin a lower triangle, relative to that of white noise of variance 1.
    void measure(Position column, std::vector<Complex>& covariances) {
        const int length = transform_.fftSize();
        const int bins = transform_.binCount();
        const Frame frame{column * (length / 2), 0, length};
        noise_->read(frame.sourceRange(), samples_);
        transform_.analyse(samples_, frame.sourceRange().begin, frame, spectra_);
        covariances.resize(bins * matrix_.size());
        std::vector<Wide> sums(bins + 1);
        for (std::size_t row = 0; row < channels_; ++row) {
            for (std::size_t other = 0; other <= row; ++other) {
                for (int bin = 0; bin < bins; ++bin) {
                    sums[bin + 1] = sums[bin] + Wide(spectra_[row][bin]) *
                                                    std::conj(Wide(spectra_[other][bin]));
                }
                for (int bin = 0; bin < bins; ++bin) {
                    const int first = std::max(bin - reach_, 0);
                    const int end = std::min(bin + reach_ + 1, bins);
                    covariances[bin * matrix_.size() + triangleIndex(row, other)] =
                        Complex((sums[end] - sums[first]) / (3.0 / 8 * length * (end - first)));
                }
            }
        }
    }

    /// The spectra of one endless white noise for each channel. Overlapping frames share its
    /// samples, so they add up without the loss that random phases bring.
    void excite(const Frame& frame) {
        const float unitVariance = std::sqrt(12.0F);
        const Position start = frame.outputRange().begin;
        samples_.reset(noise_->channelCount(), frame.windowLength);
        for (int channel = 0; channel < samples_.channelCount(); ++channel) {
            const auto samples = samples_.channel(channel);
            for (int at = 0; at < frame.windowLength; ++at) {
                samples[at] = unitVariance * turnsOf(randomBits(start + at, channel));
            }
        }
        transform_.analyse(samples_, frame.sourceRange().begin, frame, spectra_);
    }

    /// Eq. 6-7: each channel's level is interpolated in dB.
    void shape(int bin, double way) {
        const auto earlier = std::span(earlier_).subspan(bin * matrix_.size());
        const auto later = std::span(later_).subspan(bin * matrix_.size());
        for (std::size_t index = 0; index < matrix_.size(); ++index) {
            matrix_[index] = (1 - way) * Wide(earlier[index]) + way * Wide(later[index]);
        }
        factorCovariance(matrix_, channels_);
        for (std::size_t row = channels_; row-- > 0;) {
            Wide mixed;
            double mixedPower = 0;
            for (std::size_t column = 0; column <= row; ++column) {
                mixed += matrix_[triangleIndex(row, column)] * Wide(spectra_[column][bin]);
                mixedPower += std::norm(matrix_[triangleIndex(row, column)]);
            }
            const double from = earlier[triangleIndex(row, row)].real();
            const double to = later[triangleIndex(row, row)].real();
            const double power = from > 0 ? from * std::pow(to / from, way) : 0;
            spectra_[row][bin] =
                Complex(mixedPower > 0 ? mixed * std::sqrt(power / mixedPower) : 0);
        }
    }

    SharedSource noise_;
    Nsdgt transform_;
    int reach_; ///< bins on each side
    std::size_t channels_;
    std::vector<Wide> matrix_;
    Position column_ = 0;
    std::vector<Complex> earlier_;
    std::vector<Complex> later_;
    AudioBuffer samples_;
    Spectra spectra_;
    std::optional<StemNoise> stem_;
};

} // namespace

GrainSetup noiseMorph(SharedSource noise, const TimeMap& timeMap, int windowLength,
                      double smoothingHz, SharedSource stem) {
    const int channelCount = (stem ? stem : noise)->channelCount();
    const auto reach = static_cast<int>(smoothingHz * windowLength / noise->sampleRateHz() / 2);
    return {channelCount, timeMap, halfOverlapPlanner(timeMap, windowLength), windowLength,
            NoiseMorph(std::move(noise), windowLength, reach, std::move(stem))};
}

} // namespace selebi
