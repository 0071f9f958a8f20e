#include "core/files/atomic_file.h"
#include "core/files/paths.h"
#include "core/files/text.h"
#include "core/methods/method_table.h"
#include "core/project/presets.h"
#include "core/project/project_file.h"
#include "tests/support/suite.h"
#include "tests/support/test_files.h"

#include <QTest>

namespace selebi::test {
namespace {

/// Every later release must open this.
const std::string firstVersion =
    "{\"format\": \"selebi-project\", \"version\": 1, \"audio\": \"audio/loop.wav\",\n"
    "\"candidates\": [{\"id\": 3, \"name\": \"Tight\", \"method\": \"selebi\", \"settings\": "
    "{\"beta\": 6, \"phase\": \"pv\"}},\n"
    "{\"id\": 4, \"name\": \"Theirs\", \"file\": \"other.flac\"}], \"selected\": 3,\n"
    "\"timing\": {\"factor\": 1.5, \"markers\": [{\"source\": 100, \"output\": 200}],\n"
    "\"grid\": {\"bpm\": 97.5, \"origin\": 10, \"linesPerBeat\": 3, \"beatsPerBar\": 7},\n"
    "\"trim\": {\"begin\": 5, \"end\": 900}, \"seamlessLoop\": true, \"pitchSemitones\": -2.5, "
    "\"keepFormants\": true},\n"
    "\"edits\": [{\"anchor\": 50, \"position\": 55, \"rate\": 0.5, \"enabled\": false, \"byUser\": "
    "true, \"removed\": false}]}";

Project firstProject(const TestFolder& folder) {
    return {folder.path("audio/loop.wav"),
            {{3, "Tight", "selebi", {{{"beta", 6}, {"phase", 0}}}},
             {4, "Theirs", "", {}, folder.path("other.flac")}},
            3,
            {{50, {55, 0.5, false, true}}},
            {1.5, {{100, 200}}, {97.5, 10, 3, 7}, Range{5, 900}, true, -2.5, true}};
}

} // namespace

class ProjectFileTest : public QObject {
    Q_OBJECT

    TestFolder folder_;
    std::string path_ = folder_.path("song.selebi");

    std::string refusalWith(const std::string& from, const std::string& to) {
        std::string text = firstVersion;
        replaceAll(text, from, to);
        return failureOf([&] { static_cast<void>(parseProject(text, path_)); });
    }

private slots:
    void opensTheFirstVersion() {
        QCOMPARE(parseProject(firstVersion, path_), firstProject(folder_));
        QCOMPARE(parseProject("\xEF\xBB\xBF// mine\r\n" + firstVersion, path_),
                 firstProject(folder_));
    }

    void numbersCopiesInOneSeries() {
        Project project;
        project.add({.name = "Take 7", .methodId = "pv"});
        project.add(project.candidates.back());
        QCOMPARE(project.candidates.back().name, "Take 7 2");
        project.add(project.candidates.back());
        QCOMPARE(project.candidates.back().name, "Take 7 3");
    }

    void movesWithItsAudio() {
        saveProject(firstProject(folder_), path_);
        VERIFY_CONTAINS(bytesOf(path_), "\"phase\": \"pv\"");
        const TestFolder elsewhere;
        writeFile(elsewhere.path("moved.selebi"), bytesOf(path_));
        QCOMPARE(loadProject(elsewhere.path("moved.selebi")), firstProject(elsewhere));
    }

    void saysWhatIsWrongWithAFile() {
        VERIFY_CONTAINS(refusalWith("\"version\": 1", "\"version\": 3"), "from a newer release");
        VERIFY_CONTAINS(refusalWith("selebi-project", "other"), "is not a Selebi project");
        VERIFY_CONTAINS(refusalWith("\"selected\": 3,", "\"selected\": 3,,"),
                        "not valid JSON at line 3");
        VERIFY_CONTAINS(refusalWith("\"selected\": 3", "\"selected\": 9"),
                        "selected is 9, where 0|3|4");
        VERIFY_CONTAINS(refusalWith("\"id\": 4", "\"id\": 3"), "two candidates have the id 3");
        VERIFY_CONTAINS(refusalWith("1.5", "99"), "timing.factor is 99, where 0.1..32");
        VERIFY_CONTAINS(refusalWith("1.5", "1e999"), "not valid JSON");
        VERIFY_CONTAINS(refusalWith("\"factor\"", "\"speed\""), "timing.factor is missing");
        VERIFY_CONTAINS(refusalWith("\"pv\"", "\"x\""), "where pv|pvdr");
        VERIFY_CONTAINS(refusalWith("\"beta\"", "\"gamma\""), "setting \"gamma\"");
        VERIFY_CONTAINS(refusalWith("\"selebi\"", "\"future\""), "\"future\"");
        VERIFY_CONTAINS(refusalWith("200", "90000"), "stretches by 900");
        VERIFY_CONTAINS(refusalWith("97.5", std::string(100000, '[')), "nested more than 16");
        VERIFY_CONTAINS(refusalWith("Tight", "T\xE4t"), "Save it as UTF-8");
        VERIFY_CONTAINS(refusalWith(firstVersion, " "), "is empty");
        for (std::size_t length = 1; length < firstVersion.size(); length += 7) {
            VERIFY_CONTAINS(refusalWith(firstVersion, firstVersion.substr(0, length)),
                            "is damaged");
        }
    }

    void refusesAHugeFileUnread() {
        writeFile(path_, "{");
        QVERIFY(QFile::resize(QString::fromStdString(path_), qint64{1} << 30));
        VERIFY_CONTAINS(failureOf([&] { static_cast<void>(loadProject(path_)); }),
                        "limit of 64 MB");
    }

    void neverSavesOverItsAudioOrSavesWhatWillNotOpen() {
        Project project = firstProject(folder_);
        VERIFY_CONTAINS(
            failureOf([&] { saveProject(project, folder_.path("audio/../other.flac")); }),
            "overwrite");
        saveProject(project, path_);
        project.timing.factor = std::nan("");
        QVERIFY_THROWS_EXCEPTION(Error, saveProject(project, path_));
        QCOMPARE(loadProject(path_), firstProject(folder_));
    }

    void namesAndSelectsCandidates() {
        Project project;
        const int first = project.addMethod("pv");
        project.selectedId = project.addMethod("pv");
        QCOMPARE(project.selected()->name, "PV 2");
        project.remove(project.selectedId);
        QCOMPARE(project.selectedId, first);
        project.remove(first);
        QCOMPARE(project.selected(), nullptr);
    }

    void keepsPresetsAndSparesADamagedFileOfThem() {
        std::vector<Preset> presets;
        for (const Method& method : allMethods()) {
            QCOMPARE(builtInPresets(method).front().settings, Settings());
            std::ranges::copy(builtInPresets(method), std::back_inserter(presets));
        }
        QCOMPARE(builtInPresets(methodById("selebi")).size(), 5);
        const std::string path = folder_.path("settings/presets.json");
        QVERIFY(loadPresets(path).empty());
        savePresets(presets, path);
        QCOMPARE(loadPresets(path), presets);
        writeFile(path, "{damaged");
        QVERIFY_THROWS_EXCEPTION(Error, savePresets(presets, path));
        QCOMPARE(bytesOf(path), "{damaged");
    }
};

SELEBI_SUITE(ProjectFileTest)

} // namespace selebi::test

#include "project_file_test.moc"
