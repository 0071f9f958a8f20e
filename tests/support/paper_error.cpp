#include "tests/support/paper_error.h"

#include "core/audio/audio_source.h"
#include "core/simd/kernels.h"
#include "core/transform/nsdgt.h"

namespace selebi::test {

double paperError(const AudioBuffer& ideal, const AudioBuffer& actual, Range range,
                  int windowLength, int hop) {
    const MemorySource idealSource(ideal, paperRateHz);
    const MemorySource actualSource(actual, paperRateHz);
    Nsdgt transform(windowLength);
    AudioBuffer audio;
    Spectra spectra;
    const auto magnitudeOf = [&](const AudioSource& source, const Frame& frame) {
        source.read(frame.sourceRange(), audio);
        transform.analyse(audio, frame.sourceRange().begin, frame, spectra);
        std::vector<float> magnitude(transform.binCount());
        simd::magnitude(spectra, magnitude);
        return magnitude;
    };

    double error = 0;
    double energy = 0;
    for (Position centre = range.begin; centre < range.end; centre += hop) {
        const Frame frame{centre, centre, windowLength};
        const std::vector<float> wanted = magnitudeOf(idealSource, frame);
        const std::vector<float> found = magnitudeOf(actualSource, frame);
        for (std::size_t bin = 0; bin < wanted.size(); ++bin) {
            error += std::pow(wanted[bin] - found[bin], 2);
            energy += std::pow(wanted[bin], 2);
        }
    }
    return std::sqrt(error / energy);
}

std::vector<std::pair<double, int>> factorsAndClickPositions() {
    std::vector<std::pair<double, int>> all;
    for (const double factor : {1.5, 2.0, 3.0, 4.0}) {
        for (const int offset : {0, 1, 32, 43, 64}) {
            all.emplace_back(factor, 3072 + offset);
        }
    }
    return all;
}

} // namespace selebi::test
