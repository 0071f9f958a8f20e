#pragma once

#include "core/listening/csv.h"
#include "core/listening/statistics.h"
#include "core/listening/trials.h"

namespace selebi {

struct RatingSummary {
    double factor = 1;
    std::string candidate;
    std::array<Estimate, criterionCount> estimates;
};

struct AbxScore {
    std::string listener;
    std::string recording;
    double factor = 1;
    std::string candidateA;
    std::string candidateB;
    int correct = 0;
    int trials = 0;
    /// Nothing until the test is finished: stopping when ahead would make it too small.
    std::optional<double> pValue;
};

[[nodiscard]] AbxScore scoreOf(const ListeningTest& abxTest);

/// The answers of any number of listeners. Candidates are pooled if they have the same name,
/// method and settings; others that share a name are told apart by a number.
class Results {
public:
    /// Of two copies of one test, the one with more answers counts.
    void add(ListeningTest test);

    [[nodiscard]] const std::vector<ListeningTest>& tests() const { return tests_; }
    /// By file name without its extension, since listeners keep their files in different places.
    [[nodiscard]] std::vector<std::string> recordings() const;

    /// By factor, then candidate. Over all recordings unless one is named.
    [[nodiscard]] std::vector<RatingSummary> summaries(const std::string& recording = {}) const;
    [[nodiscard]] std::vector<AbxScore> abxScores() const;

    [[nodiscard]] std::string summariesCsv(const std::string& recording = {}) const;
    /// One line for every score that was given.
    [[nodiscard]] std::string scoresCsv() const;
    [[nodiscard]] std::string abxCsv() const;

private:
    struct Score;
    [[nodiscard]] std::vector<Score> scores() const;

    std::vector<ListeningTest> tests_;
};

} // namespace selebi
