#pragma once

#include "core/methods/method.h"
#include "core/project/project.h"

namespace selebi {

/// The sound of one candidate, with the project's timing and edits: the one thing that the
/// command line, export and playback all pull their samples from. It has the source's rate and
/// channels. An immutable value that is cheap to copy, and may be used from any thread.
class Rendition {
public:
    /// Computes no audio, but opens an outside file unless another rendition has it open. Throws
    /// Error if that fails, or if the timing or a setting is out of range.
    Rendition(SharedSource source, const Project& project, const Candidate& candidate,
              int threadCount = 1);

    /// A plain stretch. The method must outlive the rendition and its streams.
    Rendition(const Method& method, StretchJob job);

    /// The source as it is, within the project's trim.
    [[nodiscard]] static Rendition original(SharedSource source, const Project& project = {});
    /// The selected candidate, or the original if none is.
    [[nodiscard]] static Rendition selected(SharedSource source, const Project& project,
                                            int threadCount = 1);

    /// The same sound after so much silence, as a time map may ask for. A trim that leaves out the
    /// start of the source leaves that out too.
    [[nodiscard]] Rendition withLeadIn(Position frames) const;

    /// What this does to its own source, done to one of the stems that the source is the sum of,
    /// or to a mix of some. The stem has the source's rate and length. An outside file stays.
    [[nodiscard]] Rendition ofStem(SharedSource stem) const;

    [[nodiscard]] int sampleRateHz() const;
    [[nodiscard]] int channelCount() const;
    [[nodiscard]] Position frameCount() const;

    /// The part of the source that is heard: the trim, or all of it.
    [[nodiscard]] Range sourceRange() const;
    /// Between positions in the whole source and in this sound, which starts at 0. An outside file
    /// is taken to follow the project's timing.
    [[nodiscard]] double toOutput(double source) const;
    [[nodiscard]] double toSource(double output) const;
    [[nodiscard]] Position outputPosition(Position source) const;
    [[nodiscard]] Position sourcePosition(Position output) const;

    /// Null for the original and for an outside file.
    [[nodiscard]] const Method* method() const;
    /// For views: the stretch in the positions of the whole source, whatever the trim. With a
    /// pitch shift its map is that of the stretch before resampling, so place things by toOutput().
    [[nodiscard]] const StretchJob& job() const;

    /// The sound from `outputStart` onward, and silence after its end. Quick at any position, but
    /// only a stream started at 0 gives the exported samples. It may outlive the rendition.
    [[nodiscard]] std::unique_ptr<AudioStream> start(Position outputStart = 0) const;
    /// The whole sound in memory.
    [[nodiscard]] AudioBuffer render() const;

    /// Whether both give the same samples, judged without computing any. Names, the beat grid,
    /// the thread count and edits that the method does not follow make no difference.
    [[nodiscard]] bool soundsLike(const Rendition& other) const;
    /// Whether the samples are those of sourceRange(), untouched.
    [[nodiscard]] bool isUnchanged() const;
    /// Whether its end is made to lead into its start.
    [[nodiscard]] bool isSeamlessLoop() const;

    /// Of frequencies: 2 is an octave up. Where the pitch moves, it is the median over this sound,
    /// so a shift of a passage leaves it at that of the rest.
    [[nodiscard]] double pitchRatio() const;
    /// At a position in this sound.
    [[nodiscard]] double pitchRatioAt(double output) const;
    [[nodiscard]] bool hasSteadyPitch() const;
    /// Whether resampling changes the speed, and leaves the method only a pitch shift to make.
    [[nodiscard]] bool isVarispeed() const;
    /// Whether pitch and formants stay as they are around a position in this sound.
    [[nodiscard]] bool keepsFrequenciesAt(double output) const;
    /// Of an outside file; else empty.
    [[nodiscard]] const std::string& filePath() const;

private:
    struct Recipe;
    explicit Rendition(std::shared_ptr<const Recipe> recipe) : recipe_(std::move(recipe)) {}

    std::shared_ptr<const Recipe> recipe_;
};

} // namespace selebi
