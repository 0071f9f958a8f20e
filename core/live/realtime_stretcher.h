#pragma once

#include "core/audio/path_reader.h"
#include "core/live/realtime_vocoder.h"

namespace selebi {

/// What a RealtimeStretcher takes its memory for.
struct RealtimeLimits {
    int sampleRateHz = 44100;
    int channelCount = 2;
    Position longestBlock = 4096; ///< that is read at once
    double smallestFactor = 1;
    double largestFactor = 1;
    double lowestSemitones = 0;
    double highestSemitones = 0;

    /// Throws Error, with the allowed range, for one outside the engine's own limits.
    void check() const;
    [[nodiscard]] bool allows(double factor, double semitones) const;
};

/// SELEBI+ for an audio callback: once it is made, nothing here allocates, locks or throws. Keeping
/// to what each call asks is left to the caller. For one thread at a time.
///
/// At a constant factor it gives the samples of stretch(), except that silence lies before the
/// source, and that unrelated channels stay together.
class RealtimeStretcher {
public:
    /// A change that comes sooner after the one before waits, which bounds the map's memory.
    static constexpr Position shortestLine = 64;

    /// Throws Error for a value outside its limits.
    RealtimeStretcher(const RealtimeLimits& limits, const Settings& settings, double factor,
                      double semitones);

    [[nodiscard]] const RealtimeLimits& limits() const { return limits_; }
    [[nodiscard]] double factor() const { return wanted_.factor; }
    [[nodiscard]] double semitones() const { return wanted_.semitones; }

    /// For what is written from now on. The limits allow both.
    void change(double factor, double semitones);
    /// Drops all sound, and keeps the factor and the pitch.
    void reset();

    /// What has still to be written before so many frames can be read.
    [[nodiscard]] Position inputNeeded(Position outputFrames) const;
    /// The most that can be written now. It is never less than a longest block needs.
    [[nodiscard]] Position room() const;
    /// The most that can be read now, up to a longest block.
    [[nodiscard]] Position available() const;
    /// How many frames will be read before the sound of the next one written.
    [[nodiscard]] double pendingOutput() const;
    /// The most that the input must be ahead of the output, within the limits, in input frames.
    [[nodiscard]] Position latency() const { return latency_; }

    void write(const AudioBuffer& block) { source_.append(block); }
    void read(AudioBuffer& block);

private:
    struct Change {
        double factor = 1;
        double semitones = 0;

        bool operator==(const Change&) const = default;
    };
    /// Where the last change was made. The positions are exact, so that rounding does not add up.
    struct Line {
        Change change;
        Position source = 0;
        double output = 0;
    };

    [[nodiscard]] double outputAt(Position source) const;
    [[nodiscard]] Range stretchedFor(Range output) const;
    void startLine();
    void applyChange();

    RealtimeLimits limits_;
    GrowingSource source_;
    RealtimeVocoder vocoder_;
    GrowingSource stretched_; ///< what the vocoder gave, which is resampled for the pitch
    PathReader reader_;
    ReadPath path_;
    const ReadPath freshPath_;
    Position latency_;
    Position mostAhead_; ///< of the input, past the output's place in it

    Change wanted_;
    Line line_;
    Position position_ = 0;
    AudioBuffer pulled_;
    AudioBuffer held_;
    AudioBuffer piece_;
};

} // namespace selebi
