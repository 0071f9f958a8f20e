#include "core/listening/results_file.h"

#include "core/base/limits.h"
#include "core/files/atomic_file.h"
#include "core/files/paths.h"
#include "core/files/text.h"
#include "core/project/json_document.h"
#include "core/project/project_file.h"
#include "core/project/project_stems.h"

#include <nlohmann/json.hpp>

namespace selebi {

namespace {

constexpr DocumentKind resultsKind{"selebi-listening-test", 1,
                                   translatable("Core", "\"%1\" is not a listening test.")};

bool isLetterA(const JsonValue& letter) {
    if (letter.text() != "A" && letter.text() != "B") {
        letter.refuse("A|B");
    }
    return letter.text() == "A";
}

std::vector<JsonValue> someItems(const JsonValue& list, std::size_t maxCount) {
    auto items = list.items(maxCount);
    if (items.empty()) {
        list.refuse("[{...}]");
    }
    return items;
}

Json trialAsJson(const RatingTrial& trial, const std::string& folder) {
    Json ratings = Json::array();
    for (const Rating& rating : trial.ratings) {
        Json entry{{"candidate", rating.candidateId}};
        for (int index = 0; index < criterionCount; ++index) {
            if (const auto& score = rating.scores[index]) {
                entry[criteria[index].key] = *score;
            }
        }
        ratings.push_back(std::move(entry));
    }
    return {{"audio", relativePath(trial.audioPath, folder)},
            {"factor", trial.factor},
            {"ratings", std::move(ratings)}};
}

Json trialAsJson(const AbxTrial& trial) {
    Json entry{{"x", trial.xIsA ? "A" : "B"}};
    if (trial.heardAsA) {
        entry["answer"] = *trial.heardAsA ? "A" : "B";
    }
    return entry;
}

RatingTrial ratingTrialIn(const JsonValue& stored, const Project& project,
                          const std::string& folder) {
    RatingTrial trial{resolvePath(stored["audio"].text(), folder),
                      stored["factor"].number(limits::minFactor, limits::maxFactor)};
    std::vector<Candidate> unrated = project.candidates;
    for (const JsonValue& given : someItems(stored["ratings"], maxRatedCandidates)) {
        const Position id = given["candidate"].integer(1, std::numeric_limits<int>::max());
        if (std::erase_if(unrated, [&](const Candidate& one) { return one.id == id; }) == 0) {
            std::string ids;
            for (const Candidate& candidate : unrated) {
                ids.append(ids.empty() ? "" : "|").append(std::to_string(candidate.id));
            }
            given["candidate"].refuse(ids);
        }
        Rating& rating = trial.ratings.emplace_back(Rating{static_cast<int>(id)});
        for (int index = 0; index < criterionCount; ++index) {
            if (const auto score = given.find(criteria[index].key)) {
                rating.scores[index] = static_cast<int>(score->integer(0, bestScore));
            }
        }
    }
    return trial;
}

ListeningTest testIn(const JsonValue& root, Project project, const std::string& folder) {
    ListeningTest test{root["id"].text(), root["listener"].text(), std::move(project)};
    const std::string kind = root["kind"].text();
    const bool hasPair = test.project.candidates.size() == 2;
    if (kind != "rating" && (kind != "abx" || !hasPair)) {
        root["kind"].refuse(hasPair ? "rating|abx" : "rating");
    }
    for (const JsonValue& stored : someItems(root["trials"], maxTrials)) {
        if (kind == "rating") {
            test.ratingTrials.push_back(ratingTrialIn(stored, test.project, folder));
        } else {
            const auto answer = stored.find("answer");
            test.abxTrials.push_back({isLetterA(stored["x"]),
                                      answer ? std::optional(isLetterA(*answer)) : std::nullopt});
        }
    }
    return test;
}

} // namespace

void saveResults(const ListeningTest& test, const std::string& path) {
    for (const std::string& needed : pathsNeededBy(test.project)) {
        refuseOverwriting(needed, path);
    }
    Json trials = Json::array();
    for (const RatingTrial& trial : test.ratingTrials) {
        refuseOverwriting(trial.audioPath, path);
        trials.push_back(trialAsJson(trial, folderOf(path)));
    }
    for (const AbxTrial& trial : test.abxTrials) {
        trials.push_back(trialAsJson(trial));
    }
    const Json members{{"id", test.id},
                       {"listener", test.listener},
                       {"kind", test.isAbx() ? "abx" : "rating"},
                       {"project", Json::parse(projectAsText(test.project, path))},
                       {"trials", std::move(trials)}};
    writeFile(path, documentText(resultsKind, members, path));
}

ListeningTest loadResults(const std::string& path) {
    const std::string bytes = readFile(path, maxDocumentBytes);
    ListeningTest test;
    readDocument(bytes, path, resultsKind, [&](const JsonValue& root) {
        // The project is a document in its own right, with its own version.
        std::ignore = root["project"]["format"];
        const Json project = Json::parse(decodeText(bytes), nullptr, true, true)["project"];
        test = testIn(root, parseProject(project.dump(), path), folderOf(path));
    });
    return test;
}

} // namespace selebi
