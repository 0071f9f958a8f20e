#include "core/project/project.h"

#include "core/base/message.h"
#include "core/files/paths.h"
#include "core/files/text.h"
#include "core/methods/method_table.h"

#include <utility>

namespace selebi {

const Candidate* Project::find(int id) const {
    const auto found = std::ranges::find(candidates, id, &Candidate::id);
    return found == candidates.end() ? nullptr : &*found;
}

Candidate* Project::find(int id) {
    return const_cast<Candidate*>(std::as_const(*this).find(id));
}

int Project::add(Candidate candidate) {
    if (candidates.size() >= maxCandidates) {
        throw Error(translatable("Core", "A project holds at most %1 candidates."),
                    {std::to_string(maxCandidates)});
    }
    candidate.id = 1;
    for (const Candidate& other : candidates) {
        candidate.id = std::max(candidate.id, other.id + 1);
    }
    if (candidate.name.empty()) {
        candidate.name = candidate.isFile() ? validUtf8(stemOf(candidate.filePath))
                                            : methodById(candidate.methodId).name;
    }
    // A copy of the copy "PV 2" is "PV 3".
    const std::size_t blank = candidate.name.find_last_not_of("0123456789");
    const std::string stem = candidate.name.substr(0, blank);
    const bool isCopy = blank != std::string::npos && candidate.name[blank] == ' ' &&
                        std::ranges::count(candidates, stem, &Candidate::name) > 0;
    const std::string wanted = isCopy ? stem : candidate.name;
    for (int number = 2; std::ranges::count(candidates, candidate.name, &Candidate::name) > 0;
         ++number) {
        candidate.name = wanted + " " + std::to_string(number);
    }
    return candidates.emplace_back(std::move(candidate)).id;
}

int Project::addMethod(std::string_view methodId, Settings settings) {
    return add({.methodId = std::string(methodById(methodId).id), .settings = std::move(settings)});
}

int Project::addFile(const std::string& path) {
    return add({.filePath = absolutePath(path)});
}

void Project::remove(int id) {
    const auto found = std::ranges::find(candidates, id, &Candidate::id);
    if (found == candidates.end()) {
        return;
    }
    const auto next = candidates.erase(found);
    if (selectedId == id) {
        selectedId = next != candidates.end() ? next->id
                     : candidates.empty()     ? 0
                                              : candidates.back().id;
    }
}

} // namespace selebi
