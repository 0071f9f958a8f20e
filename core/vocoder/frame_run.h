#pragma once

#include "core/transform/band_transform.h"
#include "core/vocoder/frame_queue.h"
#include "core/vocoder/vocoder.h"

namespace selebi {

/// The sound that some frames are read from.
struct RunAudio {
    Position start = 0;
    AudioBuffer source;
    AudioBuffer guide; ///< if the setup has one
};

/// One frame on its way through the vocoder.
struct FrameSlot {
    AnalysedFrame analysed;
    RotationStep step;         ///< whose gain becomes the rotation itself, which spares the cache
    std::vector<Grain> grains; ///< of each band
};

/// What one thread does to a run of consecutive frames by itself. The stacks that it is given
/// start with the frame before the run, which is in slot 0.
class FrameRun {
public:
    /// Both must outlive it.
    FrameRun(const VocoderSetup& setup, const BandLayout& layout, int longestRun);

    /// Leaves in each slot the step from the frame before.
    void analyse(std::span<const FrameStack> stacks, const RunAudio& audio);
    [[nodiscard]] FrameSlot& slot(std::size_t index) { return slots_[index]; }
    /// Makes the grains, once each step's gain is the whole rotation.
    void synthesise(std::span<const FrameStack> stacks, const RunAudio& audio);
    void addGrains(std::span<const FrameStack> stacks, std::span<BandSum> sums);
    /// Takes the memory for whatever windows its frames may have.
    void reserveWindows() { transform_.reserveWindows(); }

private:
    void load(std::span<const FrameStack> stacks, const AudioBuffer& audio, Position audioStart);
    void makeGrains(Spectra& spectra, const FrameStack& stack, FrameSlot& slot);

    const VocoderSetup& setup_;
    BandTransform transform_;
    std::unique_ptr<PhaseRule> phaseRule_;
    std::vector<FrameSlot> slots_;
    Spectra guided_; ///< of the source, when a slot's are of a guide
    Spectra scratch_;
};

} // namespace selebi
