#include "core/measure/loudness.h"

#include "core/audio/interleave.h"

#include <ebur128.h>

namespace selebi {

class LoudnessChange::Meter {
public:
    explicit Meter(const AudioSource& like)
        : state_(ebur128_init(like.channelCount(), std::max(like.sampleRateHz(), lowestRateHz),
                              EBUR128_MODE_I)) {
        if (state_ == nullptr) {
            throw std::bad_alloc();
        }
        // The library ignores channels beyond 5.1 unless told where they are.
        for (int channel = 6; channel < like.channelCount(); ++channel) {
            ebur128_set_channel(state_, channel, EBUR128_CENTER);
        }
    }
    ~Meter() { ebur128_destroy(&state_); }
    Meter(const Meter&) = delete;
    Meter& operator=(const Meter&) = delete;

    void add(const AudioBuffer& block) {
        interleave(block, interleaved_);
        ebur128_add_frames_float(state_, interleaved_.data(), block.frameCount());
        frames_ += block.frameCount();
    }

    [[nodiscard]] double lufs() const {
        constexpr unsigned long gateMilliseconds = 400;
        const unsigned long milliseconds = frames_ * 1000 / state_->samplerate;
        double value = -HUGE_VAL;
        if (milliseconds > gateMilliseconds) {
            ebur128_loudness_global(state_, &value);
        } else if (milliseconds > 0) {
            // A single drum hit is shorter than the standard's one gating block.
            ebur128_loudness_window(state_, milliseconds, &value);
        }
        return value;
    }

private:
    /// The weighting filter needs this much; a lower rate is metered as if it were played faster.
    static constexpr int lowestRateHz = 8000;

    ebur128_state* state_;
    Position frames_ = 0;
    std::vector<float> interleaved_;
};

LoudnessChange::LoudnessChange(const AudioSource& like)
    : original_(std::make_unique<Meter>(like)), result_(std::make_unique<Meter>(like)) {}

LoudnessChange::~LoudnessChange() = default;

void LoudnessChange::addOriginal(const AudioBuffer& block) {
    original_->add(block);
}

void LoudnessChange::addResult(const AudioBuffer& block) {
    result_->add(block);
}

std::optional<double> LoudnessChange::decibels() const {
    const double change = result_->lufs() - original_->lufs();
    return std::isfinite(change) ? std::optional(change) : std::nullopt;
}

} // namespace selebi
