#include "core/files/text.h"
#include "core/listening/results.h"
#include "core/listening/results_file.h"
#include "core/project/presets.h"
#include "core/project/project_file.h"
#include "core/render/rendition.h"
#include "tests/support/suite.h"
#include "tests/support/test_files.h"

#include <QJsonDocument>
#include <QTest>

namespace selebi::test {

class ReleasedFormatsTest : public QObject {
    Q_OBJECT

    TestFolder folder_;

    static QJsonDocument jsonOf(const std::string& text) {
        return QJsonDocument::fromJson(QByteArray::fromStdString(text));
    }

    /// Saved again, nothing that the file said is missing, changed or added.
    void verifySavedAlike(const std::string& name) const {
        QCOMPARE(jsonOf(bytesOf(folder_.path("again"))), jsonOf(bytesOf(folder_.path(name))));
    }

    [[nodiscard]] int versionOf(const Project& project) const {
        return jsonOf(projectAsText(project, folder_.path("p")))["version"].toInt();
    }

private slots:
    void initTestCase() {
        for (const QFileInfo& file :
             QDir(SELEBI_SOURCE_DIR "/tests/released").entryInfoList(QDir::Files)) {
            QVERIFY(QFile::copy(file.filePath(),
                                QString::fromStdString(folder_.path()) + '/' + file.fileName()));
        }
    }

    void aProjectOpensWhole() {
        const Project project = loadProject(folder_.path("project-v1.selebi"));
        QCOMPARE(project.timing.markers, (std::vector<TimePoint>{{20000, 26000}, {50000, 70000}}));
        QCOMPARE(project.timing.trim, (Range{4410, 70560}));
        QVERIFY(project.timing.seamlessLoop && project.timing.keepFormants);
        QCOMPARE(project.timing.pitchSemitones, 2);
        QCOMPARE(project.edits, (std::vector<EventEdit>{{13230, {13230, 0.6, true, true}}}));
        QCOMPARE(project.selected()->settings, (Settings{{{"beta", 6}}}));
        QVERIFY(!project.peaks);
        const AudioBuffer sound =
            Rendition::selected(openAudioFile(project.audioPath).source, project).render();
        QCOMPARE(sound.frameCount(), 98870);
        VERIFY_BELOW(-30, levelDb(sound.channel(0)));
        saveProject(project, folder_.path("again"));
        verifySavedAlike("project-v1.selebi");
    }

    void presetsOpenWhole() {
        const std::vector<Preset> presets = loadPresets(folder_.path("presets-v1.json"));
        QCOMPARE(presets, (std::vector<Preset>{{"My kit", "selebi", {{{"prominence", 0.05}}}},
                                               {"Long",
                                                "selebi-plus",
                                                {{{"attack-length", 30},
                                                  {"hit-body", 0},
                                                  {"near-voice", 0},
                                                  {"natural-noise", 0}}}}}));
    }

    void selebiPlusKeepsItsLaterControlsOffUntilTheyAreUsed() {
        Project project = loadProject(folder_.path("project-v1.selebi"));
        project.addMethod("selebi-plus", loadPresets(folder_.path("presets-v1.json"))[1].settings);
        const std::string path = folder_.path("p");
        QCOMPARE(versionOf(project), 1);
        QCOMPARE(projectAsText(project, path).find("hit-body"), std::string::npos);
        project.addMethod("selebi-plus");
        QCOMPARE(versionOf(project), 2);
        QCOMPARE(parseProject(projectAsText(project, path), path), project);
    }

    void listeningTestsOpenWhole() {
        const ListeningTest abx = loadResults(folder_.path("abx-v1.selebi-test"));
        QCOMPARE(scoreOf(abx).trials, 16);
        QCOMPARE(scoreOf(abx).correct, 8);
        saveResults(abx, folder_.path("again"));
        verifySavedAlike("abx-v1.selebi-test");

        const ListeningTest rated = loadResults(folder_.path("ratings-v1.selebi-test"));
        QCOMPARE(rated.firstOpenTrial(), 1);
        QCOMPARE(rated.ratingTrials.at(0).factor, 2.4);
        QCOMPARE(rated.ratingTrials[0].ratings.at(1), (Rating{3, {59, 74, 34}}));
        saveResults(rated, folder_.path("again"));
        verifySavedAlike("ratings-v1.selebi-test");
    }

    void theVersionRisesOnlyForWhatTheFirstReleaseWouldGetWrong() {
        Project project = loadProject(folder_.path("project-v1.selebi"));
        project.peaks = PeakHandling::Lower;
        project.loops = {{"独奏", {10.25, 900.5}, 2, 2.5, 120}};
        project.view = {"edit", {1.5, 70}, {5, 5000}, 77, true};
        project.recording = {77321, 44100, 1, {-20.5, -400}};
        QCOMPARE(versionOf(project), 1);
        for (const PeakHandling peaks : {PeakHandling::Limit, PeakHandling::Clip}) {
            project.peaks = peaks;
            QCOMPARE(versionOf(project), 2);
            const std::string path = folder_.path("p");
            QCOMPARE(parseProject(projectAsText(project, path), path), project);
        }
    }

    void aBadNewMemberIsRefusedByName() {
        Project project = loadProject(folder_.path("project-v1.selebi"));
        project.peaks = PeakHandling::Limit;
        project.loops = {{"verse", {10, 900}, 2}};
        for (const auto& [good, bad, place] :
             {std::tuple{"\"limit\"", "\"squash\"", "peaks"},
              {"\"countInBars\": 2", "\"countInBars\": 99", "loops[0].countInBars"},
              {"900.0", "3", "loops[0].end"}}) {
            std::string text = projectAsText(project, folder_.path("p"));
            replaceAll(text, good, bad);
            VERIFY_CONTAINS(failureOf([&] { std::ignore = parseProject(text, "p"); }), place);
        }
    }
};

SELEBI_SUITE(ReleasedFormatsTest)

} // namespace selebi::test

#include "released_formats_test.moc"
