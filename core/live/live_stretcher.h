#pragma once

#include "core/live/growing_source.h"
#include "core/methods/method.h"
#include "core/vocoder/vocoder.h"

namespace selebi {

struct LiveSettings {
    std::string methodId = "selebi-plus"; ///< or "selebi"
    Settings settings;
    int sampleRateHz = 44100;
    int channelCount = 2;
    double factor = 1;
    /// SELEBI sizes its FFT for the larger of this and `factor`, and smears beyond it.
    double largestFactor = 1;
};

/// Stretches audio as it arrives, with a bounded delay (the SELEBI paper's Section V). At a
/// constant factor it gives the samples of stretch(). For one thread at a time; it allocates, so
/// not for an audio callback.
class LiveStretcher {
public:
    /// Throws Error for another method, or for a value outside its limits.
    explicit LiveStretcher(const LiveSettings& settings);

    /// Throws Error after finish(), or for the wrong number of channels.
    void push(const AudioBuffer& block);
    /// Holds for what is pushed from now on.
    void setFactor(double factor);
    /// Nothing more will be pushed, so all the rest becomes available.
    void finish();

    [[nodiscard]] Position available() const { return readyUntil_ - pulled_; }
    /// Fills `block`, which has at most available() frames.
    void pull(AudioBuffer& block);

    /// The most source frames that are pushed and have no result available yet. It grows as the
    /// smallest factor used so far falls under 1.
    [[nodiscard]] Position latencyFrames() const;

private:
    void planAhead();

    VocoderSetup (*makeSetup_)(const StretchJob&);
    std::shared_ptr<GrowingSource> source_;
    StretchJob job_;
    VocoderSetup setup_;
    bool setupIsStale_ = true;
    std::unique_ptr<VocoderStream> vocoder_;
    Position plannedUntil_ = 0;
    Position readyUntil_ = 0;
    Position pulled_ = 0;
};

} // namespace selebi
