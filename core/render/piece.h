#pragma once

#include "core/files/audio_file.h"
#include "core/project/project_stems.h"
#include "core/render/rendition.h"

namespace selebi {

/// Stems that start together, and the sound that they add up to. That is as long as the longest
/// and has the channels of the widest: see mixOf(). Cheap to copy.
class Piece {
public:
    Piece() = default;
    /// At least one. Throws Error, naming the file, if one has another rate than the first.
    explicit Piece(std::vector<AudioFile> stems, Position leastFrameCount = 0);

    [[nodiscard]] const std::vector<AudioFile>& stems() const { return stems_; }
    /// The source itself if there is only one stem.
    [[nodiscard]] const SharedSource& sum() const { return sum_; }
    /// With its own channels, and silence up to the end of the piece.
    [[nodiscard]] SharedSource stem(std::size_t index) const;
    /// Of those that are heard, given a state for each: sum() itself if all are.
    [[nodiscard]] SharedSource mix(std::span<const StemState> states) const;
    /// Likewise, for the project that all of them belong to.
    [[nodiscard]] SharedSource mixIn(const Project& project) const;
    /// That of the first stem with as many channels as the sum.
    [[nodiscard]] const std::vector<int>& channelLayout() const { return widest().channelLayout; }
    /// The sum, with the first stem's path, format and tags.
    [[nodiscard]] AudioFile asFile() const;

private:
    [[nodiscard]] const AudioMetadata& widest() const;

    std::vector<AudioFile> stems_;
    SharedSource sum_;
};

/// Throws Error or Cancelled.
[[nodiscard]] Piece openPiece(std::span<const std::string> paths, const Progress& progress = {});
/// The project's recording and stems, as long as its timing expects. Throws likewise.
[[nodiscard]] Piece openPieceOf(const Project& project, const Progress& progress = {});

/// A solo silences all that are not soloed, and is heard even if it is muted.
[[nodiscard]] bool isHeardAmong(StemState state, std::span<const StemState> all);
/// What a rendition of a piece's sum does, done to one of its mixes.
[[nodiscard]] Rendition renditionOfMix(const Rendition& ofSum, SharedSource mix);

/// For a piece that grows or shrinks at its end. The sound that stays keeps its timing, and
/// whatever was set past the new end is left out. Throws Error.
[[nodiscard]] Project withPieceLength(Project project, Position before, Position after);

} // namespace selebi
