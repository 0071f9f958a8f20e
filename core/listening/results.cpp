#include "core/listening/results.h"

#include "core/base/message.h"
#include "core/files/number_text.h"
#include "core/files/paths.h"

#include <set>

namespace selebi {

namespace {

int answerCount(const ListeningTest& test) {
    int count = test.isAbx() ? test.firstOpenTrial() : 0;
    for (const RatingTrial& trial : test.ratingTrials) {
        count += static_cast<int>(trial.ratings.size()) * criterionCount - trial.missingScores();
    }
    return count;
}

/// Numbers the distinct candidates of several tests, and gives each a name of its own.
class CandidatePool {
public:
    int indexOf(Candidate candidate) {
        candidate.id = 0;
        candidate.filePath = stemOf(candidate.filePath);
        const auto index = std::ranges::find(candidates_, candidate) - candidates_.begin();
        if (index == std::ssize(candidates_)) {
            std::string name = candidate.name;
            for (int number = 2; std::ranges::count(names_, name) > 0; ++number) {
                name = candidate.name + " (" + std::to_string(number) + ")";
            }
            names_.push_back(name);
            candidates_.push_back(std::move(candidate));
        }
        return static_cast<int>(index);
    }
    [[nodiscard]] const std::string& nameOf(int index) const { return names_[index]; }

private:
    std::vector<Candidate> candidates_;
    std::vector<std::string> names_;
};

} // namespace

struct Results::Score {
    std::string listener;
    std::string recording;
    double factor;
    int candidateIndex;
    std::string candidate;
    int criterion;
    int value;
};

AbxScore scoreOf(const ListeningTest& abxTest) {
    const Project& project = abxTest.project;
    AbxScore score{abxTest.listener, stemOf(project.audioPath), project.timing.factor,
                   project.candidates.at(0).name, project.candidates.at(1).name};
    for (const AbxTrial& trial : abxTest.abxTrials) {
        score.trials += trial.answered() ? 1 : 0;
        score.correct += trial.heardAsA == trial.xIsA ? 1 : 0;
    }
    if (score.trials == abxTest.trialCount()) {
        score.pValue = binomialPValue(score.correct, score.trials);
    }
    return score;
}

void Results::add(ListeningTest test) {
    const auto copy = std::ranges::find_if(tests_, [&](const ListeningTest& other) {
        return other.id == test.id && other.listener == test.listener;
    });
    if (copy == tests_.end()) {
        tests_.push_back(std::move(test));
    } else if (answerCount(test) >= answerCount(*copy)) {
        *copy = std::move(test);
    }
}

std::vector<Results::Score> Results::scores() const {
    CandidatePool pool;
    std::vector<Score> scores;
    for (const ListeningTest& test : tests_) {
        std::map<int, int> indices;
        for (const Candidate& candidate : test.project.candidates) {
            indices[candidate.id] = test.isAbx() ? 0 : pool.indexOf(candidate);
        }
        for (const RatingTrial& trial : test.ratingTrials) {
            for (const Rating& rating : trial.ratings) {
                const int index = indices.at(rating.candidateId);
                for (int criterion = 0; criterion < criterionCount; ++criterion) {
                    if (const auto& value = rating.scores[criterion]) {
                        scores.push_back({test.listener, stemOf(trial.audioPath), trial.factor,
                                          index, pool.nameOf(index), criterion, *value});
                    }
                }
            }
        }
    }
    return scores;
}

std::vector<std::string> Results::recordings() const {
    std::set<std::string> names;
    for (const Score& score : scores()) {
        names.insert(score.recording);
    }
    return {names.begin(), names.end()};
}

std::vector<RatingSummary> Results::summaries(const std::string& recording) const {
    struct Group {
        std::string candidate;
        std::array<std::vector<double>, criterionCount> values;
    };
    std::map<std::pair<double, int>, Group> groups;
    for (const Score& score : scores()) {
        if (recording.empty() || recording == score.recording) {
            Group& group = groups[{score.factor, score.candidateIndex}];
            group.candidate = score.candidate;
            group.values[score.criterion].push_back(score.value);
        }
    }
    std::vector<RatingSummary> summaries;
    for (const auto& [key, group] : groups) {
        summaries.push_back({key.first, group.candidate});
        std::ranges::transform(group.values, summaries.back().estimates.begin(), estimateOf);
    }
    return summaries;
}

std::vector<AbxScore> Results::abxScores() const {
    std::vector<AbxScore> scores;
    for (const ListeningTest& test : tests_) {
        if (test.isAbx()) {
            scores.push_back(scoreOf(test));
        }
    }
    return scores;
}

std::string Results::summariesCsv(const std::string& recording) const {
    std::string csv =
        csvHeading({"factor", "candidate", "criterion", "count", "mean", "low_95", "high_95"});
    for (const RatingSummary& summary : summaries(recording)) {
        for (int index = 0; index < criterionCount; ++index) {
            const auto& [count, mean, margin] = summary.estimates[index];
            csv += csvLine({numberText(summary.factor), csvText(summary.candidate),
                            criteria[index].key, std::to_string(count),
                            count > 0 ? fixedText(mean, 2) : "",
                            margin ? fixedText(mean - *margin, 2) : "",
                            margin ? fixedText(mean + *margin, 2) : ""});
        }
    }
    return csv;
}

std::string Results::scoresCsv() const {
    std::string csv =
        csvHeading({"listener", "recording", "factor", "candidate", "criterion", "score"});
    for (const Score& score : scores()) {
        csv += csvLine({csvText(score.listener), csvText(score.recording), numberText(score.factor),
                        csvText(score.candidate), criteria[score.criterion].key,
                        std::to_string(score.value)});
    }
    return csv;
}

std::string Results::abxCsv() const {
    std::string csv =
        csvHeading({"listener", "recording", "factor", "a", "b", "correct", "trials", "p"});
    for (const AbxScore& score : abxScores()) {
        csv += csvLine({csvText(score.listener), csvText(score.recording), numberText(score.factor),
                        csvText(score.candidateA), csvText(score.candidateB),
                        std::to_string(score.correct), std::to_string(score.trials),
                        score.pValue ? numberText(*score.pValue) : ""});
    }
    return csv;
}

} // namespace selebi
