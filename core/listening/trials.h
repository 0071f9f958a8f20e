#pragma once

#include "core/project/project.h"

#include <array>

namespace selebi {

/// The three questions of the SELEBI paper's test (Section VI-B).
struct Criterion {
    const char* key;   ///< as stored
    const char* label; ///< translatable()
};
constexpr int criterionCount = 3;
extern const std::array<Criterion, criterionCount> criteria;

constexpr int bestScore = 100;
constexpr int gradeCount = 5;
/// The equal parts of the scale, from "Bad" to "Excellent"; translatable().
extern const std::array<const char*, gradeCount> gradeLabels;

struct Rating {
    int candidateId = 0;
    std::array<std::optional<int>, criterionCount> scores;

    bool operator==(const Rating&) const = default;
};

struct RatingTrial {
    std::string audioPath;
    double factor = 1;
    std::vector<Rating> ratings; ///< in the order in which the listener meets them

    [[nodiscard]] int missingScores() const;
    [[nodiscard]] bool answered() const { return missingScores() == 0; }
    bool operator==(const RatingTrial&) const = default;
};

/// A and B are the project's first and second candidate.
struct AbxTrial {
    bool xIsA = false;
    std::optional<bool> heardAsA;

    [[nodiscard]] bool answered() const { return heardAsA.has_value(); }
    bool operator==(const AbxTrial&) const = default;
};

/// One listener's test, with the answers so far. It has trials of one kind only.
struct ListeningTest {
    std::string id; ///< random; tells a copy of a file from another listener's
    std::string listener;
    Project project; ///< as it was when the test was set up, with only the candidates under test
    std::vector<RatingTrial> ratingTrials;
    std::vector<AbxTrial> abxTrials;

    [[nodiscard]] bool isAbx() const { return !abxTrials.empty(); }
    [[nodiscard]] int trialCount() const;
    /// Where to resume; trialCount() once it is finished.
    [[nodiscard]] int firstOpenTrial() const;
    bool operator==(const ListeningTest&) const = default;
};

constexpr int maxTrials = 1000;
/// With the reference, these are the keys 1 to 9.
constexpr int maxRatedCandidates = 8;

/// As in the paper, every recording is heard at the first factor, then at the next. Recordings and
/// candidates are shuffled anew each time. An outside file takes part only where it fits: on the
/// project's recording at the project's factor. Throws Error if there is nothing to compare.
[[nodiscard]] ListeningTest makeRatingTest(Project project, std::vector<std::string> audioPaths,
                                           const std::vector<double>& factors, std::uint64_t seed);

/// Throws Error unless the project has two candidates.
[[nodiscard]] ListeningTest makeAbxTest(Project project, int trialCount, std::uint64_t seed);

/// What a trial's candidates are rendered with, in the order in which they are met. The project's
/// edits, trim and markers apply to its own recording only.
[[nodiscard]] Project projectFor(const ListeningTest& test, int trial);

} // namespace selebi
