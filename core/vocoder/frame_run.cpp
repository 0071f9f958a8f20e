#include "core/vocoder/frame_run.h"

#include "core/simd/kernels.h"
#include "core/vocoder/grain_energy.h"

namespace selebi {
namespace {

/// Gives `spectra` the gains that an effect has given a frame since its power was measured.
void scaleAsChanged(const AnalysedFrame& changed, Spectra& spectra) {
    for (std::size_t cell = 0; cell < changed.power.size(); ++cell) {
        float power = 0;
        for (const Spectrum& channel : changed.spectra) {
            power += std::norm(channel[cell]);
        }
        const float gain = changed.power[cell] > 0 ? std::sqrt(power / changed.power[cell]) : 1;
        for (Spectrum& channel : spectra) {
            channel[cell] *= gain;
        }
    }
}

} // namespace

FrameRun::FrameRun(const VocoderSetup& setup, const BandLayout& layout, int longestRun)
    : setup_(setup), transform_(layout, setup.decimates), phaseRule_(setup.makePhaseRule()) {
    const std::size_t cells = layout.cellCount();
    slots_.assign(longestRun + 1,
                  {.analysed = {.bandFrames = std::vector<Frame>(layout.bands().size()),
                                .power = AlignedVector<float>(cells)},
                   .step = {AlignedVector<int>(cells), AlignedVector<Angle>(cells)},
                   .grains = std::vector<Grain>(layout.bands().size())});
}

void FrameRun::load(std::span<const FrameStack> stacks, const AudioBuffer& audio,
                    Position audioStart) {
    transform_.load(audio, audioStart,
                    Range{stacks.front().bands[0].source, stacks.back().bands[0].source}.widened(
                        setup_.longestWindow / 2));
}

void FrameRun::analyse(std::span<const FrameStack> stacks, const RunAudio& audio) {
    const AudioBuffer& deciding = setup_.guide ? audio.guide : audio.source;
    load(stacks, deciding, audio.start);
    for (std::size_t index = 0; index < stacks.size(); ++index) {
        const FrameStack& stack = stacks[index];
        AnalysedFrame& analysed = slots_[index].analysed;
        analysed.factor = setup_.timeMap.factorAt(static_cast<double>(stack.bands[0].source));
        analysed.pinned = stack.pinned;
        analysed.voice = stack.voice;
        std::copy_n(stack.bands.begin(), analysed.bandFrames.size(), analysed.bandFrames.begin());
        transform_.analyse(deciding, audio.start, stack.bands, analysed.spectra);
        simd::power(analysed.spectra, analysed.power);
        if (index > 0) {
            phaseRule_->link(slots_[index - 1].analysed, analysed, slots_[index].step);
        }
    }
}

void FrameRun::makeGrains(Spectra& spectra, const FrameStack& stack, FrameSlot& slot) {
    applyStep(slot.step, spectra, scratch_);
    transform_.synthesise(spectra, stack.bands, slot.grains);
}

void FrameRun::synthesise(std::span<const FrameStack> stacks, const RunAudio& audio) {
    if (setup_.guide) {
        load(stacks, audio.source, audio.start);
    }
    for (std::size_t index = 1; index < stacks.size(); ++index) {
        FrameSlot& slot = slots_[index];
        for (std::size_t cell = 0; cell < slot.step.bias.size(); ++cell) {
            slot.step.gain[cell] += slot.step.bias[cell];
        }
        if (setup_.guide) {
            transform_.analyse(audio.source, audio.start, stacks[index].bands, guided_);
            if (setup_.effect) {
                scaleAsChanged(slot.analysed, guided_);
            }
        }
        if (!setup_.guide || setup_.restoresEnergy) {
            makeGrains(slot.analysed.spectra, stacks[index], slot);
        }
        const Frame& frame = slot.analysed.frame();
        const float gain =
            setup_.restoresEnergy
                ? gainToRestoreEnergy(setup_.guide ? audio.guide : audio.source,
                                      frame.sourceRange().begin - audio.start,
                                      transform_.window(0, frame), slot.grains[0].samples)
                : 1;
        if (setup_.guide) {
            makeGrains(guided_, stacks[index], slot);
        }
        if (setup_.restoresEnergy) {
            scaleGrain(gain, slot.grains[0].samples);
        }
    }
}

void FrameRun::addGrains(std::span<const FrameStack> stacks, std::span<BandSum> sums) {
    for (std::size_t band = 0; band < sums.size(); ++band) {
        for (std::size_t index = 1; index < stacks.size(); ++index) {
            const Grain& grain = slots_[index].grains[band];
            sums[band].add(grain, grain.window.empty()
                                      ? transform_.window(band, stacks[index].bands[band])
                                      : grain.window);
        }
    }
}

} // namespace selebi
