#include "core/phase/glides.h"

#include "core/base/ramp.h"

#include <numbers>

namespace selebi {
namespace {

constexpr float radiansPerTurn = 2 * std::numbers::pi_v<float>;
// Times are in window lengths. These two are derived from the Hann window.
constexpr float squaredWindowVariance = 0.02F; // 1/12 - 5/(8π²)
constexpr float windowPrecision = 27;          // 1/σ² of the Gaussian with the same main lobe
/// Fitted: a peak's power over its valleys'. Lower takes noise for glides and raises it; higher
/// misses the glides of a voice.
constexpr Ramp glideProminence{30, 100};
/// Fitted: how far a peak's width may be from that of one straight glide. Laxer takes two close
/// notes for a glide and makes them wobble; stricter lets fast sweeps dip.
constexpr Ramp glideMisfit{0.5F, 0.25F};
/// Derived: it is the sum of Gaussians that is undone, and beyond a 6 dB loss that no longer holds.
constexpr float largestSmear = 4;
/// Derived: below this bend of the phase, in radians, the loss is under 0.01 dB.
constexpr float leastBendRadians = 0.05F;
/// Derived: a skewed window bends the phase of a steady tone too.
constexpr int skewsPerWindow = 20;

/// Where the top of a peak lies, in bins from its cell.
float topOffset(std::span<const float> power, int peak) {
    const float below = std::log(power[peak - 1] / power[peak]);
    const float above = std::log(power[peak + 1] / power[peak]);
    const float offset = (below - above) / (below + above) / 2;
    return std::abs(offset) <= 1 ? offset : 0;
}

/// X[peak + reach] × X[peak - reach] / X[peak]², from all channels.
Complex bendAt(const Spectra& spectra, int peak, int reach) {
    Complex up;
    Complex down;
    float power = 0;
    for (const Spectrum& cells : spectra) {
        up += timesConjugate(cells[peak + reach], cells[peak]);
        down += timesConjugate(cells[peak], cells[peak - reach]);
        power += powerOf(cells[peak]);
    }
    return timesConjugate(up / power, down / power);
}

} // namespace

void mendGlides(const FrameLink& link, std::size_t bandIndex, std::span<const PeakRegion> regions,
                RotationStep& step, std::span<float> isGlide) {
    const BandLayout::Band& band = link.layout.bands()[bandIndex];
    const Frame& frame = link.current.bandFrames[bandIndex];
    if (link.outputHop() <= 0 || skewsPerWindow * std::abs(frame.skew) > frame.windowLength) {
        return;
    }
    const auto sourceHop = static_cast<float>(link.sourceHop());
    const auto outputHop = static_cast<float>(link.outputHop());
    const float excessShare = std::max(1 - sourceHop / outputHop, -1.0F);
    const auto length = static_cast<float>(frame.windowLength);
    const int reach = (band.fftSize + frame.windowLength / 2) / frame.windowLength;
    const float spacing =
        radiansPerTurn * static_cast<float>(reach) * length / static_cast<float>(band.fftSize);
    for (const auto [first, peak, end] : regions) {
        const float valley = std::max(first > band.firstCell ? link.power[first] : 0,
                                      end < band.endCell() ? link.power[end - 1] : 0);
        if (!(link.power[peak] > glideProminence.none * valley) || peak - reach < band.firstCell ||
            peak + reach >= band.endCell()) {
            continue;
        }
        const Complex bend = bendAt(link.current.spectra, peak, reach);
        if (!(std::abs(bend.imag()) > leastBendRadians * bend.real())) {
            continue;
        }
        // A Gaussian's logarithm is a parabola, and this is then 1/σ² - i × the rate of the glide.
        const Complex logBend(std::log(powerOf(bend)) / 2, std::arg(bend));
        const Complex shape = std::conj(logBend) * (-spacing * spacing / powerOf(logBend));
        const float trust =
            glideProminence(link.power[peak] / valley) *
            glideMisfit(std::abs(shape.real() - windowPrecision) / std::sqrt(powerOf(shape)));
        if (!(trust > 0)) {
            continue;
        }
        const float rate = -shape.imag();
        const float smear = std::clamp(trust * excessShare * rate * squaredWindowVariance,
                                       -largestSmear, largestSmear);
        std::fill(&step.amplitude[first], &step.amplitude[end - 1] + 1,
                  std::sqrt(std::sqrt(1 + smear * smear)));
        std::fill(&step.bias[first], &step.bias[end - 1] + 1,
                  angleOfTurns(-std::atan(smear) / 2 / radiansPerTurn));
        std::ranges::fill(isGlide.subspan(first, end - first), trust);
        // The phase of a bin under a wide glide tells of the bin's own frequency, and not of the
        // tone's half way between the frames.
        const float missedTurns = topOffset(link.power, peak) / static_cast<float>(band.fftSize) -
                                  rate / radiansPerTurn / (length * length) * sourceHop / 2;
        step.gain[peak] += angleOfTurns(trust * rate * rate / powerOf(shape) * missedTurns *
                                        (outputHop - sourceHop));
    }
}

} // namespace selebi
