#pragma once

#include "core/render/piece.h"

#include <map>

namespace selebi {

/// The open files of a project's stems, and of those that an undo may bring back.
class StemFiles {
public:
    /// Opens what it can, and warns of the rest. Throws only Cancelled.
    [[nodiscard]] static StemFiles openFor(const Project& project, const AudioFile& recording,
                                           std::vector<Message>& warnings,
                                           const Progress& progress);

    void keep(const AudioFile& file) { files_[file.path] = file; }
    [[nodiscard]] bool has(const std::string& path) const { return files_.contains(path); }

    /// The recording and those of the project's stems that are open. If the longest is missing,
    /// silence makes up the length, so that the others keep their timing.
    /// Throws Error for a stem of another rate.
    [[nodiscard]] Piece pieceFor(const Project& project, const AudioFile& recording) const;
    /// One for each stem of that piece.
    [[nodiscard]] std::vector<StemState> statesIn(const Project& project) const;

private:
    std::map<std::string, AudioFile> files_;
};

/// Throws Error for a project that was made for another recording.
void checkFit(const Project& project, const SharedSource& source);
[[nodiscard]] bool fitsRecording(const Project& project, const SharedSource& source);

} // namespace selebi
