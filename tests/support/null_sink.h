#pragma once

#include "core/audio/audio_buffer.h"

#include <QProcess>
#include <QTemporaryDir>

namespace selebi::test {

/// A private PulseAudio server with a null sink at 44.1 kHz, and a recorder on that sink.
/// ALSA in this process is pointed at it and at nothing else, so no real card ever sounds.
class NullSink {
public:
    /// The server is not started yet.
    NullSink();
    ~NullSink();
    NullSink(const NullSink&) = delete;
    NullSink& operator=(const NullSink&) = delete;

    /// `speakers` are in PulseAudio's words. Throws Error with the server's log.
    void start(const QStringList& speakers = {"front-left", "front-right"});
    /// As abruptly as a cable is pulled.
    void kill();

    /// Forgets what was recorded so far.
    void clear();
    /// Waits for that much more sound, or silence. Throws Error if none comes.
    void record(double seconds);
    [[nodiscard]] AudioBuffer recorded() const;
    /// When a frame of the recording reached this process, by steadySeconds().
    [[nodiscard]] double arrivalOf(Position frame) const;

private:
    [[nodiscard]] Position frameBytes() const { return channelCount_ * Position{sizeof(float)}; }

    QTemporaryDir folder_;
    int channelCount_ = 2;
    QProcess server_;
    QProcess recorder_;
    QByteArray bytes_;
    std::vector<std::pair<Position, double>> arrivals_; ///< frames so far, and the time
};

/// Where `part` first occurs exactly in the first channel of `samples`, or -1.
[[nodiscard]] Position findIn(const AudioBuffer& samples, std::span<const float> part);

/// For how many frames `samples`, from `at` on, are exactly `expected`, in the first channel.
[[nodiscard]] Position matchingFrames(const AudioBuffer& samples, Position at,
                                      const AudioBuffer& expected);

} // namespace selebi::test
