#include "core/vocoder/rotation_sum.h"

#include "core/simd/kernels.h"

namespace selebi {
namespace {

/// How fast the rotation returns to zero where the map does not stretch, so that the source can
/// take over there without a dip.
constexpr double unwindingTurnsPerSecond = 5.4;

void unwind(std::span<Angle> rotation, double seconds) {
    const double turns = std::min(unwindingTurnsPerSecond * seconds, 0.25);
    const auto most = static_cast<std::int32_t>(angleOfTurns(turns));
    for (Angle& angle : rotation) {
        angle -= static_cast<Angle>(std::clamp(static_cast<std::int32_t>(angle), -most, most));
    }
}

} // namespace

void RotationSum::advance(const VocoderSetup& setup, FrameRun& run, std::size_t slotCount) {
    for (std::size_t index = 1; index < slotCount; ++index) {
        FrameSlot& slot = run.slot(index);
        const Frame& frame = slot.analysed.frame();
        const std::span<Angle> rotation = slot.step.gain;
        simd::addPicked(rotation_, slot.step.origin, rotation, rotation);
        pulses_.steer(slot.step, rotation);
        if (slot.analysed.factor == 1) {
            const Position hop = frame.output - run.slot(index - 1).analysed.frame().output;
            unwind(rotation, static_cast<double>(hop) / setup.source->sampleRateHz());
        }
        if (setup.effect) {
            setup.effect(frame, slot.analysed.spectra, rotation);
        }
        std::copy(rotation.begin(), rotation.end(), rotation_.begin());
    }
}

void RotationSum::restart() {
    std::ranges::fill(rotation_, 0);
    pulses_ = {};
}

} // namespace selebi
