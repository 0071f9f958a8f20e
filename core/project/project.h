#pragma once

#include "core/analysis/event.h"
#include "core/methods/parameter.h"
#include "core/time/timing.h"

namespace selebi {

/// One entry of the comparison: a method with its settings, or another program's render.
struct Candidate {
    int id = 0; ///< above 0, and its own for as long as it is in the project
    std::string name;
    std::string methodId; ///< empty for an outside file
    Settings settings;
    std::string filePath; ///< of an outside file

    [[nodiscard]] bool isFile() const { return methodId.empty(); }
    bool operator==(const Candidate&) const = default;
};

/// Everything that the user decides about one recording. Paths are absolute here, and relative
/// to the project file in it.
struct Project {
    std::string audioPath;
    std::vector<Candidate> candidates;
    int selectedId = 0; ///< 0 is the original
    std::vector<EventEdit> edits;
    Timing timing;

    /// Null if there is none.
    [[nodiscard]] const Candidate* find(int id) const;
    [[nodiscard]] Candidate* find(int id);
    [[nodiscard]] const Candidate* selected() const { return find(selectedId); }

    /// Appends a candidate under a free id, which is returned. An empty name becomes that of the
    /// method or file, and a name in use gets a number. Throws Error beyond maxCandidates.
    int add(Candidate candidate);
    int addMethod(std::string_view methodId, Settings settings = {});
    int addFile(const std::string& path);
    /// If it was selected, its neighbour is.
    void remove(int id);

    bool operator==(const Project&) const = default;
};

constexpr std::size_t maxCandidates = 256;

} // namespace selebi
