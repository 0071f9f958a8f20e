#pragma once

#include "core/audio/gain_envelope.h"
#include "core/audio/streams.h"

namespace selebi {

struct LimiterSettings {
    int sampleRateHz = 0;
    int channelCount = 0;
    Position frameCount = 0; ///< no more are pulled from the input
    double ceilingDb = 0;    ///< of true peaks
    /// Each of these gets at its end the gain that it had at its start, so that it still closes.
    std::vector<Range> loops;
};

struct LimiterReport {
    double peak = 0;         ///< the input's largest sample; full scale is 1
    double deepestCutDb = 0; ///< 0 if no sample was changed
    double levelLossDb = 0;  ///< of the mean power
};

/// A look-ahead limiter of true peaks, with one gain for all channels and no delay. Sound that is
/// 40 ms or more from any peak over the ceiling keeps every bit.
class Limiter final : public PiecewiseStream {
public:
    Limiter(std::unique_ptr<AudioStream> input, LimiterSettings settings);

    /// Complete once every frame has been pulled.
    [[nodiscard]] LimiterReport report() const;

private:
    void makePiece(AudioBuffer& piece) override;
    void takeInput();
    void findNeededCuts();
    void closeLoops(Range frames);

    std::unique_ptr<AudioStream> input_;
    LimiterSettings settings_;
    GainEnvelope envelope_;
    int lookAhead_;
    Position pieceLength_;
    Position start_;              ///< of held_, needed_ and cuts_
    AudioBuffer held_;            ///< a piece and the look-ahead
    AudioBuffer arriving_;        ///< scratch
    std::vector<float> peaks_;    ///< scratch
    std::vector<GainCut> needed_; ///< for a piece and the envelope's delay
    std::vector<GainCut> cuts_;   ///< for a piece
    std::vector<GainCut> cutsAtLoopStarts_;

    float largestSample_ = 0;
    GainCut deepestCut_ = 0;
    double inputEnergy_ = 0;
    double outputEnergy_ = 0;
};

} // namespace selebi
