#include "core/separation/tonalness.h"

#include "core/simd/kernels.h"
#include "core/simd/running_median.h"
#include "core/transform/nsdgt.h"

#include <numeric>

namespace selebi {
namespace {

using simd::Table;

/// Added to both medians, so that what is all but silent counts as neither tone nor click. As an
/// amplitude of a sinusoid: 160 dB under full scale.
constexpr float silentAmplitude = 1e-8F;
/// Likewise, as a share of the frame's peak. Below it lies leakage, which flickers with the phase.
constexpr float leakageShare = 1e-5F;

int nearestOdd(double count) {
    return 2 * static_cast<int>(std::max(count, 2.0) / 2) + 1;
}

Table magnitudesOf(const AudioSource& source, const MedianSettings& settings, Range frames) {
    constexpr Position samplesAtOnce = 1 << 17; // besides a window; it bounds the memory
    const Position step = std::max<Position>(samplesAtOnce / source.channelCount(), settings.hop);
    Range samples;
    AudioBuffer audio;
    Nsdgt transform(settings.windowLength);
    Spectra spectra;
    Table magnitudes(static_cast<int>(frames.length()), transform.binCount());
    for (Position frame = frames.begin; frame < frames.end; ++frame) {
        const Position centre = frame * settings.hop;
        const int half = settings.windowLength / 2;
        if (samples.empty() || centre + half >= samples.end) {
            samples =
                Range{centre, std::min(centre + step, frames.end * settings.hop)}.widened(half);
            source.read(samples, audio);
        }
        transform.analyse(audio, samples.begin, {centre, centre, settings.windowLength}, spectra);
        simd::magnitude(spectra, magnitudes.row(frame - frames.begin));
    }
    return magnitudes;
}

/// The medians along frequency of some rows, one row a bin. Beyond the spectrum lie zeros.
Table mediansAlongFrequency(const Table& magnitudes, int firstRow, int rowCount, int length) {
    Table turned(magnitudes.columnCount() + length - 1, rowCount);
    for (int row = 0; row < rowCount; ++row) {
        const auto bins = magnitudes.row(firstRow + row);
        for (int bin = 0; bin < magnitudes.columnCount(); ++bin) {
            turned.row(bin + length / 2)[row] = bins[bin];
        }
    }
    return simd::runningMedian(turned, length);
}

Table tonalnessOf(const AudioSource& source, const MedianSettings& settings, Range frames) {
    const int reach = settings.timeFrames / 2;
    const float silent = silentAmplitude * static_cast<float>(settings.windowLength) / 4;
    const auto larger = [](float a, float b) { return std::max(a, b); };
    const Table magnitudes = magnitudesOf(source, settings, frames.widened(reach));
    Table result = simd::runningMedian(magnitudes, settings.timeFrames);
    for (int first = 0; first < result.rowCount(); first += Table::widestVector) {
        const int count = std::min(Table::widestVector, result.rowCount() - first);
        const Table across =
            mediansAlongFrequency(magnitudes, first + reach, count, settings.frequencyBins);
        for (int row = 0; row < count; ++row) {
            const auto own = magnitudes.row(first + reach + row);
            const float floor =
                silent + leakageShare * std::reduce(own.begin(), own.end(), 0.0F, larger);
            const auto bins = result.row(first + row);
            for (int bin = 0; bin < result.columnCount(); ++bin) {
                bins[bin] = (bins[bin] + floor) / (bins[bin] + across.row(bin)[row] + 2 * floor);
            }
        }
    }
    return result;
}

} // namespace

MedianSettings medianSettings(int windowLength, int hop, double seconds, double hz,
                              int sampleRateHz) {
    hop = std::max(hop, 1);
    return {windowLength, hop, nearestOdd(seconds * sampleRateHz / hop),
            nearestOdd(hz * windowLength / sampleRateHz)};
}

void visitTonalness(const AudioSource& source, const MedianSettings& settings, Range range,
                    const TonalnessVisitor& visit) {
    const Range frames{ceilDivide(range.begin, settings.hop), ceilDivide(range.end, settings.hop)};
    const Position blockFrames = std::max(96, 4 * settings.timeFrames);
    for (Position first = frames.begin; first < frames.end; first += blockFrames) {
        const Table block =
            tonalnessOf(source, settings, frames.within({first, first + blockFrames}));
        for (int row = 0; row < block.rowCount(); ++row) {
            visit((first + row) * settings.hop, block.row(row));
        }
    }
}

} // namespace selebi
