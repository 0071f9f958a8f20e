#pragma once

#include "core/analysis/lone_voice.h"
#include "core/base/angle.h"
#include "core/transform/fft.h"
#include "core/transform/frame.h"

#include <functional>
#include <memory>
#include <span>

namespace selebi {

struct AnalysedFrame {
    double factor = 1; ///< of the time map there
    bool pinned = false;
    std::vector<Frame> bandFrames;
    Spectra spectra;            ///< with several bands, the cells of their BandLayout
    AlignedVector<float> power; ///< of each bin, summed over the channels
    LoneVoice voice;

    /// Of the lowest band.
    [[nodiscard]] const Frame& frame() const { return bandFrames.front(); }
};

/// A peak that belongs to a lone voice, with the bins that turn with it.
struct Harmonic {
    int firstCell = 0;
    int endCell = 0;
    int number = 0;   ///< 1 is the fundamental
    float weight = 0; ///< its say in where the pulses are
    float pull = 0;   ///< the share of the way into line that it moves in this frame
};

/// How a frame's rotation follows from that of the frame before: θ[m] = θ'[origin[m]] + gain[m].
/// The output is the source's spectrum turned by θ, the same in every channel.
struct RotationStep {
    AlignedVector<int> origin;
    AlignedVector<Angle> gain;
    /// Of each bin in this frame alone. Empty stands for 1; a rule for several bands must
    /// give their weights here.
    AlignedVector<float> amplitude;
    /// A further turn of each bin in this frame alone. May be empty.
    AlignedVector<Angle> bias;
    /// In this frame alone, bin m + scatterShift also gets bin m times scatter[m]. May be empty.
    Spectrum scatter;
    int scatterShift = 0;
    /// For a PulseKeeper, with what the rotation of their fundamental gains in this step.
    std::vector<Harmonic> harmonics;
    Angle fundamentalGain = 0;

    /// The origin of a bin that starts again from the source's own phase.
    [[nodiscard]] int restart() const { return static_cast<int>(origin.size()); }
};

/// Decides the phases of the output. A step depends on two frames of the source and on no earlier
/// step, so frames can be shared among threads. Holds scratch: one for each thread.
class PhaseRule {
public:
    virtual ~PhaseRule() = default;

    /// `step` arrives with one entry for each bin.
    virtual void link(const AnalysedFrame& previous, const AnalysedFrame& current,
                      RotationStep& step) = 0;
};

using PhaseRuleFactory = std::function<std::unique_ptr<PhaseRule>()>;

/// Does to a frame's spectra what a step says, once its gain has become the whole rotation.
void applyStep(const RotationStep& step, Spectra& spectra, Spectra& scratch);

/// Whether every bin is exactly 0, and so has no phase.
[[nodiscard]] bool isSilent(const AnalysedFrame& frame);

/// The centre frequency of each bin of an FFT, as an angle per sample.
[[nodiscard]] AlignedVector<Angle> binFrequencies(int fftSize);

/// The rotation that each bin gains by keeping its own instantaneous frequency (SELEBI Eq. 5-6).
void gainAlongTime(const AnalysedFrame& previous, const AnalysedFrame& current,
                   std::span<const Angle> frequencies, std::span<Angle> gain);

/// The second half of that, for bins whose phase differences between two frames are at hand.
void gainsOfDifferences(const Frame& previous, const Frame& current,
                        std::span<const Angle> frequencies, std::span<Angle> differences);

/// The rotation of each bin relative to bin 0 that stretches group delay like time: the running sum
/// of α - 1 times the phase differences along frequency.
void gainAlongFrequency(const AnalysedFrame& current, std::span<Angle> gain);

/// The second half of that, for bins whose phase differences from the bin below are at hand.
void gainsOfBinSteps(double factor, std::span<Angle> steps);

} // namespace selebi
