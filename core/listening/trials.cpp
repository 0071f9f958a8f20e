#include "core/listening/trials.h"

#include "core/base/message.h"
#include "core/files/paths.h"

#include <random>

namespace selebi {

const std::array<Criterion, criterionCount> criteria{
    {{"overall", translatable("Core", "Overall quality")},
     {"attacks", translatable("Core", "Sharpness of attacks")},
     {"tones", translatable("Core", "Clarity of tonal components")}}};

const std::array<const char*, gradeCount> gradeLabels{
    translatable("Core", "Bad"), translatable("Core", "Poor"), translatable("Core", "Fair"),
    translatable("Core", "Good"), translatable("Core", "Excellent")};

namespace {

ListeningTest emptyTest(Project project, std::size_t trialCount, std::mt19937_64& random) {
    if (trialCount == 0) {
        throw Error(translatable("Core", "Give at least one recording and one factor."));
    }
    if (trialCount > maxTrials) {
        throw Error(translatable("Core", "A test can have up to %1 trials."),
                    {std::to_string(maxTrials)});
    }
    project.selectedId = 0;
    return {.id = std::to_string(random()), .project = std::move(project)};
}

RatingTrial trialOf(const Project& project, const std::string& audioPath, double factor) {
    checkFactor(factor);
    RatingTrial trial{audioPath, factor};
    // A typed factor is matched to the project's, which may come from a tempo or a duration.
    const bool fitsOutsideFiles = std::abs(factor / project.timing.factor - 1) < 1e-6 &&
                                  isSameFile(audioPath, project.audioPath);
    for (const Candidate& candidate : project.candidates) {
        if (!candidate.isFile() || fitsOutsideFiles) {
            trial.ratings.push_back({candidate.id});
        }
    }
    if (trial.ratings.size() < 2) {
        throw Error(translatable("Core",
                                 "There are fewer than two candidates for \"%1\" at ×%2. An "
                                 "outside file fits only the open recording and factor."),
                    {stemOf(audioPath), numberText(factor)});
    }
    return trial;
}

} // namespace

int RatingTrial::missingScores() const {
    int missing = 0;
    for (const Rating& rating : ratings) {
        missing += static_cast<int>(std::ranges::count(rating.scores, std::optional<int>()));
    }
    return missing;
}

int ListeningTest::trialCount() const {
    return static_cast<int>(ratingTrials.size() + abxTrials.size());
}

int ListeningTest::firstOpenTrial() const {
    const auto firstOpen = [](const auto& trials) {
        const auto isAnswered = [](const auto& trial) { return trial.answered(); };
        return static_cast<int>(std::ranges::find_if_not(trials, isAnswered) - trials.begin());
    };
    return isAbx() ? firstOpen(abxTrials) : firstOpen(ratingTrials);
}

ListeningTest makeRatingTest(Project project, std::vector<std::string> audioPaths,
                             const std::vector<double>& factors, std::uint64_t seed) {
    if (project.candidates.size() < 2 || project.candidates.size() > maxRatedCandidates) {
        throw Error(translatable("Core", "Choose from 2 to %1 candidates."),
                    {std::to_string(maxRatedCandidates)});
    }
    std::mt19937_64 random(seed);
    ListeningTest test = emptyTest(std::move(project), audioPaths.size() * factors.size(), random);
    for (const double factor : factors) {
        std::ranges::shuffle(audioPaths, random);
        for (const std::string& path : audioPaths) {
            test.ratingTrials.push_back(trialOf(test.project, path, factor));
            std::ranges::shuffle(test.ratingTrials.back().ratings, random);
        }
    }
    return test;
}

ListeningTest makeAbxTest(Project project, int trialCount, std::uint64_t seed) {
    if (project.candidates.size() != 2) {
        throw Error(translatable("Core", "Choose exactly two candidates."));
    }
    std::mt19937_64 random(seed);
    ListeningTest test = emptyTest(std::move(project), trialCount, random);
    // A toss for each, not half and half, or the last answers could be counted out.
    for (int trial = 0; trial < trialCount; ++trial) {
        test.abxTrials.push_back({.xIsA = random() % 2 == 0});
    }
    return test;
}

Project projectFor(const ListeningTest& test, int trial) {
    if (test.isAbx()) {
        return test.project;
    }
    const RatingTrial& rated = test.ratingTrials.at(trial);
    Project project = isSameFile(rated.audioPath, test.project.audioPath)
                          ? test.project
                          : Project{.audioPath = rated.audioPath};
    project.timing = withFactor(project.timing, rated.factor);
    project.candidates.clear();
    for (const Rating& rating : rated.ratings) {
        project.candidates.push_back(*test.project.find(rating.candidateId));
    }
    return project;
}

} // namespace selebi
