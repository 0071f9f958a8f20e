#include "core/project/project_stems.h"

namespace selebi {

std::vector<Stem> allStemsOf(const Project& project) {
    std::vector<Stem> all{{project.audioPath, project.recordingState}};
    all.insert(all.end(), project.stems.begin(), project.stems.end());
    return all;
}

Position longestStemOf(const Project& project) {
    Position longest = 0;
    for (const Stem& stem : project.stems) {
        longest = std::max(longest, stem.frameCount);
    }
    return longest;
}

std::vector<std::string> pathsNeededBy(const Project& project) {
    std::vector<std::string> paths;
    for (const Stem& stem : allStemsOf(project)) {
        paths.push_back(stem.path);
    }
    for (const Candidate& candidate : project.candidates) {
        paths.push_back(candidate.filePath);
    }
    std::erase(paths, "");
    return paths;
}

} // namespace selebi
