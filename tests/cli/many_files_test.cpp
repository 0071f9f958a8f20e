#include "core/project/project_file.h"
#include "core/render/piece.h"
#include "tests/cli/program.h"
#include "tests/support/suite.h"

#include <QTest>

namespace selebi::test {

class ManyFilesTest : public QObject {
    Q_OBJECT

    Program cli_;

    std::string path(const std::string& name) { return cli_.folder.path(name); }
    AudioBuffer sumOfFiles(const std::string& folder) {
        return samplesOf(
            *openPiece(std::vector{path(folder + "/bass_100bpm.wav"), path(folder + "/hiss.wav")})
                 .sum());
    }

private slots:
    void initTestCase() {
        saveAudio(path("bass_100bpm.wav"), tone(110, 24000));
        saveAudio(path("hiss.wav"), noise(20000, 2));
        saveAudio(path("sum.wav"), sumOfFiles("."));
    }

    void eachRowSaysWhereItsTempoCameFrom() {
        const Outcome outcome =
            cli_.run("--to-bpm 120 --output-dir at120 hiss.wav bass_100bpm.wav");
        QCOMPARE(outcome.status, 1);
        VERIFY_CONTAINS(outcome.errors, "\"hiss.wav\" was skipped: no tempo");
        VERIFY_CONTAINS(outcome.errors, "wrote at120/bass_100bpm.wav (was 100 BPM, from the name)");
        QVERIFY(!QFile::exists(QString::fromStdString(path("at120/hiss.wav"))));
        QCOMPARE(cli_.result("--to-bpm 120 bass_100bpm.wav"),
                 loadAudio(path("at120/bass_100bpm.wav")));
        // Its tag now outranks its name.
        QCOMPARE(cli_.result("--to-bpm 60 at120/bass_100bpm.wav").frameCount(), 40000);
        VERIFY_CONTAINS(cli_.run("--to-bpm 90 --conform 80 hiss.wav x.wav").errors,
                        "give only one");
    }

    void linkedStemsShareOneTempoAndAddUp() {
        QCOMPARE(
            cli_.run("--to-bpm 80 --linked --output-dir linked hiss.wav bass_100bpm.wav").status,
            0);
        VERIFY_BELOW(errorDb(cli_.result("-t1.25 sum.wav"), sumOfFiles("linked")), -80);
    }

    void aProjectGivesItsMixOrItsStems() {
        Project project{.audioPath = path("bass_100bpm.wav"), .timing = {.factor = 1.25}};
        project.selectedId = project.addMethod("selebi");
        project.stems = {{path("hiss.wav"), {.soloed = true}}};
        saveProject(project, path("song.selebi"));
        QCOMPARE(cli_.run("--project song.selebi --output-dir stems").status, 0);
        VERIFY_BELOW(errorDb(cli_.result("-m selebi -t1.25 sum.wav"), sumOfFiles("stems")), -80);
        QCOMPARE(cli_.result("--project song.selebi"), loadAudio(path("stems/hiss.wav")));
        QCOMPARE(cli_.run("--project song.selebi hiss.wav").status, 1);

        project.stems.push_back({path("gone.wav"), {}});
        saveProject(project, path("song.selebi"));
        VERIFY_CONTAINS(cli_.run("--project song.selebi x.wav").errors, "gone.wav\" is no longer");
    }
};

SELEBI_SUITE(ManyFilesTest)

} // namespace selebi::test

#include "many_files_test.moc"
