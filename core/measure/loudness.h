#pragma once

#include "core/audio/audio_source.h"

#include <optional>

namespace selebi {

/// How much louder a result is than its original, by the integrated loudness of EBU R 128.
class LoudnessChange {
public:
    /// Both have the rate and channels of `like`.
    explicit LoudnessChange(const AudioSource& like);
    ~LoudnessChange();
    LoudnessChange(const LoudnessChange&) = delete;
    LoudnessChange& operator=(const LoudnessChange&) = delete;

    void addOriginal(const AudioBuffer& block);
    void addResult(const AudioBuffer& block);

    /// Nothing if either is silent or empty.
    [[nodiscard]] std::optional<double> decibels() const;

private:
    class Meter;
    std::unique_ptr<Meter> original_;
    std::unique_ptr<Meter> result_;
};

} // namespace selebi
