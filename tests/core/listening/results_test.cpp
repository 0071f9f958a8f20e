#include "core/base/message.h"
#include "core/files/atomic_file.h"
#include "core/files/text.h"
#include "core/listening/results.h"
#include "core/listening/results_file.h"
#include "tests/support/signals.h"
#include "tests/support/suite.h"

#include <QTemporaryDir>
#include <QTest>

namespace selebi::test {

class ResultsTest : public QObject {
    Q_OBJECT

    const QTemporaryDir folder_;

    [[nodiscard]] std::string pathOf(const char* name) const {
        return folder_.filePath(name).toStdString();
    }
    [[nodiscard]] Project project() const {
        Project made{.audioPath = pathOf("drums.wav"), .timing = {.factor = 2}};
        made.addMethod("selebi");
        made.addMethod("pv");
        return made;
    }
    /// One trial, in which the first candidate gets `score` and the second nothing.
    [[nodiscard]] ListeningTest rated(int score, const Project& from) const {
        ListeningTest test = makeRatingTest(from, {from.audioPath}, {2}, score);
        std::ranges::find(test.ratingTrials[0].ratings, 1, &Rating::candidateId)
            ->scores.fill(score);
        return test;
    }
    [[nodiscard]] std::string refusalOf(const std::string& content) const {
        writeFile(pathOf("bad"), content);
        try {
            std::ignore = loadResults(pathOf("bad"));
        } catch (const Error& error) {
            return error.what();
        }
        return {};
    }

    static constexpr const char* firstVersion = R"({
        "format": "selebi-listening-test", "version": 1, "id": "7", "listener": "L1",
        "kind": "rating",
        "project": {"format": "selebi-project", "version": 1, "audio": "drums.wav",
            "candidates": [{"id": 1, "name": "SELEBI", "method": "selebi"},
                           {"id": 2, "name": "PV", "method": "pv"}],
            "selected": 0, "timing": {"factor": 2}},
        "trials": [{"audio": "drums.wav", "factor": 2, "ratings": [
            {"candidate": 2, "overall": 40, "attacks": 0}, {"candidate": 1}]}]})";

private slots:
    void agreesWithTheTables() {
        for (const auto& [count, t] :
             {std::pair{2, 12.7062}, {3, 4.3027}, {10, 2.2622}, {121, 1.9799}}) {
            std::vector<double> values(count); // one 1 among zeros: the standard error is 1 / count
            values[0] = 1;
            VERIFY_BELOW(std::abs(estimateOf(values).margin.value_or(0) * count - t), 1e-4);
        }
        QVERIFY(!estimateOf(std::vector{50.0}).margin);
        QCOMPARE(binomialPValue(12, 16), 2517.0 / 65536);
        QCOMPARE(binomialPValue(10, 10), 1.0 / 1024);
        QCOMPARE(binomialPValue(0, 16), 1.0);
        VERIFY_BELOW(std::abs(binomialPValue(500, 999) - 0.5), 1e-9);
    }

    void shufflesEvenlyAndKeepsTheFactorsInOrder() {
        std::vector<std::string> paths;
        paths.reserve(300);
        for (int index = 0; index < 300; ++index) {
            paths.push_back(pathOf("take") + std::to_string(index));
        }
        const ListeningTest test = makeRatingTest(project(), paths, {2, 4}, 1);
        QCOMPARE(test.ratingTrials[299].factor, 2.0);
        QCOMPARE(test.ratingTrials[300].factor, 4.0);
        const auto firstIsFirst = [](const auto& trial) {
            return trial.ratings[0].candidateId == 1;
        };
        VERIFY_BELOW(std::abs(std::ranges::count_if(test.ratingTrials, firstIsFirst) - 300), 50);
        const ListeningTest again = makeRatingTest(project(), paths, {2, 4}, 2);
        QCOMPARE(again.trialCount(), 600);
        QVERIFY(again.id != test.id && again.ratingTrials != test.ratingTrials);
        const auto abx = makeAbxTest(project(), 600, 1).abxTrials;
        VERIFY_BELOW(std::abs(std::ranges::count(abx, true, &AbxTrial::xIsA) - 300), 50);
    }

    void keepsOutsideFilesAndEditsToTheirOwnRecording() {
        Project own = project();
        own.addFile(pathOf("other.wav"));
        own.edits.push_back({100, {100}});
        const auto test = makeRatingTest(own, {own.audioPath, pathOf("jazz.wav")}, {2, 4}, 1);
        for (int trial = 0; trial < 4; ++trial) {
            const Project used = projectFor(test, trial);
            const bool isOwn = used.audioPath == own.audioPath;
            QCOMPARE(used.timing.factor, trial < 2 ? 2.0 : 4.0);
            QCOMPARE(used.candidates.size(), isOwn && trial < 2 ? 3U : 2U);
            QCOMPARE(used.edits.empty(), !isOwn);
        }
        own.remove(1);
        QVERIFY_THROWS_EXCEPTION(Error, std::ignore = makeRatingTest(own, {own.audioPath}, {4}, 1));
    }

    void resumesFromItsFile() {
        ListeningTest rating = makeRatingTest(project(), {pathOf("a/é.wav")}, {2, 4}, 1);
        rating.listener = "聴取者";
        for (Rating& given : rating.ratingTrials[0].ratings) {
            given.scores = {0, 50, 100};
        }
        rating.ratingTrials[1].ratings[1].scores[2] = 7;
        ListeningTest abx = makeAbxTest(project(), 3, 1);
        abx.abxTrials[0].heardAsA = false;
        for (const ListeningTest& test : {rating, abx}) {
            saveResults(test, pathOf("saved"));
            QVERIFY(loadResults(pathOf("saved")) == test);
            QCOMPARE(test.firstOpenTrial(), 1);
        }
        writeFile(abx.project.audioPath, "audio");
        QVERIFY_THROWS_EXCEPTION(Error, saveResults(abx, abx.project.audioPath));
    }

    void readsTheFirstVersionAsAnEditorSavesIt() {
        std::string text = std::string("\xEF\xBB\xBF") + firstVersion;
        replaceAll(text, "\n", "\r\n");
        writeFile(pathOf("first"), text);
        const RatingTrial expected{pathOf("drums.wav"), 2, {{2, {40, 0, std::nullopt}}, {1}}};
        QVERIFY(loadResults(pathOf("first")).ratingTrials.at(0) == expected);
    }

    void namesWhatIsWrongWithAFile() {
        const std::vector<std::array<const char*, 3>> faults{
            {R"("version": 1, "id")", R"("version": 2, "id")", "newer"},
            {"40", "101", "overall"},
            {"40", R"("40")", "overall"},
            {R"("candidate": 2)", R"("candidate": 9)", "candidate"},
            {R"("candidate": 2)", R"("candidate": 1)", "candidate"},
            {R"("rating")", R"("mushra")", "kind"},
            {"]}]}", "", "not valid JSON"}};
        for (const auto& [from, to, named] : faults) {
            std::string text = firstVersion;
            replaceAll(text, from, to);
            QVERIFY2(refusalOf(text).find(named) != std::string::npos, to);
        }
        QVERIFY(!refusalOf("").empty());
        QVERIFY(!refusalOf(std::string(100000, '[')).empty());
    }

    void mergesListenersButNotCopiesOrNamesakes() {
        Results results;
        for (const int score : {60, 70, 80, 70}) {
            results.add(rated(score, project()));
        }
        results.add(makeRatingTest(project(), {project().audioPath}, {2}, 60)); // an early copy
        Project namesake = project();
        namesake.candidates[0].settings.values["beta"] = 8;
        results.add(rated(10, namesake));
        const auto summaries = results.summaries();
        QCOMPARE(summaries.size(), 2U);
        QCOMPARE(summaries[1].candidate, "SELEBI (2)");
        QVERIFY(results.summariesCsv().find("2,\"SELEBI\",tones,3,70.00,45.16,94.84\r\n") !=
                std::string::npos);
        QVERIFY(results.summaries("jazz").empty());
    }

    void givesAPValueOnlyForAFinishedTest() {
        ListeningTest test = makeAbxTest(project(), 4, 1);
        for (AbxTrial& trial : test.abxTrials) {
            QVERIFY(!scoreOf(test).pValue);
            trial.heardAsA = &trial == &test.abxTrials.front() ? !trial.xIsA : trial.xIsA;
        }
        QCOMPARE(scoreOf(test).pValue.value_or(0), 5.0 / 16);
    }

    void keepsNamesAsTextInASpreadsheet() {
        for (const std::string name : {"=1+1", "+3 dB", "-x", "@home", " =1", "\t=1"}) {
            QCOMPARE(csvText(name), "\"'" + name + "\"");
        }
        QCOMPARE(csvText(R"(a-b, "c")"), R"("a-b, ""c""")");
        Project named = project();
        named.candidates[0].name = "=A1";
        named.audioPath = pathOf("@drums.wav");
        ListeningTest test = rated(5, named);
        test.listener = "-";
        Results results;
        results.add(test);
        QVERIFY(results.scoresCsv().ends_with("\"'-\",\"'@drums\",2,\"'=A1\",tones,5\r\n"));
    }
};

SELEBI_SUITE(ResultsTest)

} // namespace selebi::test

#include "results_test.moc"
