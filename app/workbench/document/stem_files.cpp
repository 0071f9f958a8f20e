#include "app/workbench/document/stem_files.h"

#include "core/files/paths.h"

namespace selebi {

StemFiles StemFiles::openFor(const Project& project, const AudioFile& recording,
                             std::vector<Message>& warnings, const Progress& progress) {
    StemFiles opened;
    for (const Stem& stem : project.stems) {
        try {
            if (!pathExists(stem.path)) {
                throw Error(translatable("Core", "\"%1\" is no longer there."), {stem.path});
            }
            const AudioFile file = openAudioFile(stem.path, progress);
            std::ignore = Piece({recording, file});
            warnings.insert(warnings.end(), file.warnings.begin(), file.warnings.end());
            opened.keep(file);
        } catch (const Error& error) {
            warnings.push_back(
                {translatable("Core", "A stem could not be opened. %1 It stays in the project, "
                                      "unheard, until you locate or remove it."),
                 {},
                 {error.message()}});
        }
    }
    return opened;
}

Piece StemFiles::pieceFor(const Project& project, const AudioFile& recording) const {
    std::vector files{recording};
    for (const Stem& stem : project.stems) {
        if (has(stem.path)) {
            files.push_back(files_.at(stem.path));
        }
    }
    return Piece(files, longestStemOf(project));
}

std::vector<StemState> StemFiles::statesIn(const Project& project) const {
    std::vector states{project.recordingState};
    for (const Stem& stem : project.stems) {
        if (has(stem.path)) {
            states.push_back(stem.state);
        }
    }
    return states;
}

void checkFit(const Project& project, const SharedSource& source) {
    std::ignore = project.timing.timeMap(source->frameCount());
    std::ignore = Rendition::original(source, project);
}

bool fitsRecording(const Project& project, const SharedSource& source) {
    try {
        checkFit(project, source);
        return true;
    } catch (const Error&) {
        return false;
    }
}

} // namespace selebi
