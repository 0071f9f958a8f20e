// How a Document gains and loses stems.

#include "app/workbench/document/document.h"

#include "core/files/paths.h"

namespace selebi {
namespace {

void refuseTwice(const Project& project, const std::string& path) {
    for (const Stem& stem : allStemsOf(project)) {
        if (isSameFile(stem.path, path)) {
            throw Error(translatable("Core", "\"%1\" is one of the stems already."), {path});
        }
    }
}

} // namespace

bool Document::addStems(std::span<const AudioFile> files) {
    return change(tr("Add Stems"), [&](Project& project) {
        if (project.stems.size() + files.size() > maxStems) {
            throw Error(translatable("Core", "A recording can have up to %1 further stems."),
                        {std::to_string(maxStems)});
        }
        for (const AudioFile& file : files) {
            refuseTwice(project, file.path);
            std::ignore = Piece({audio_, file});
            project.stems.push_back({file.path, {}, file.source->frameCount()});
        }
        for (const AudioFile& file : files) {
            stemFiles_.keep(file);
        }
        fitToItsPiece(project);
    });
}

bool Document::removeStem(std::size_t index) {
    return change(tr("Remove Stem"), [&](Project& project) {
        project.stems.erase(project.stems.begin() + static_cast<std::ptrdiff_t>(index));
        if (project.stems.empty()) {
            project.recordingState = {}; // nothing would be left to unmute it with
        }
        fitToItsPiece(project);
    });
}

bool Document::locateStem(const std::string& lostPath, const AudioFile& file) {
    // The timing was made with this stem in place, so it stays as it is.
    const bool isDone = change(tr("Locate Stem"), [&](Project& project) {
        const auto lost = std::ranges::find(project.stems, lostPath, &Stem::path);
        if (lost == project.stems.end()) {
            return;
        }
        if (file.path != lostPath) {
            refuseTwice(project, file.path);
        }
        std::ignore = Piece({audio_, file});
        stemFiles_.keep(file);
        lost->path = file.path;
    });
    adopt(project_); // it may be back where it was, which changes nothing in the project
    return isDone;
}

void Document::fitToItsPiece(Project& project) const {
    const Position after = stemFiles_.pieceFor(project, audio_).sum()->frameCount();
    project = withPieceLength(std::move(project), source()->frameCount(), after);
}

bool Document::followStems(const Project& before) {
    if (!isOpen()) {
        heard_ = nullptr;
        return false;
    }
    const bool isOther = !source() || !hasPieceOf(project_) ||
                         before.stems.size() != project_.stems.size() ||
                         longestStemOf(before) != longestStemOf(project_);
    if (isOther) {
        piece_ = stemFiles_.pieceFor(project_, audio_);
    }
    if (auto states = stemFiles_.statesIn(project_); isOther || states != stemStates_) {
        stemStates_ = std::move(states);
        heard_ = piece_.mix(stemStates_);
    }
    return isOther;
}

bool Document::hasPieceOf(const Project& project) const {
    auto open = piece_.stems().begin();
    for (const Stem& stem : project.stems) {
        if (stemFiles_.has(stem.path) &&
            (++open == piece_.stems().end() || open->path != stem.path)) {
            return false;
        }
    }
    return ++open == piece_.stems().end();
}

SharedSource Document::sourceFor(const Project& project) const {
    return std::ranges::equal(project.stems, project_.stems, {}, &Stem::path, &Stem::path)
               ? source()
               : stemFiles_.pieceFor(project, audio_).sum();
}

void Document::refuseOverwritingInputs(const QString& path) const {
    for (const std::string& needed : neededPaths()) {
        refuseOverwriting(needed, path.toStdString());
    }
}

std::vector<std::string> Document::neededPaths() const {
    std::vector<std::string> needed = pathsNeededBy(project_);
    needed.insert(needed.end(), {audio_.path, projectPath_.toStdString()});
    std::erase(needed, "");
    return needed;
}

} // namespace selebi
