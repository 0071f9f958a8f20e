#include "core/beats/beat_labels.h"
#include "core/beats/tempo_midi.h"
#include "core/files/atomic_file.h"
#include "core/project/project_file.h"
#include "tests/cli/program.h"
#include "tests/core/beats/pulses.h"
#include "tests/support/suite.h"

#include <QTest>

namespace selebi::test {

class BeatsTest : public QObject {
    Q_OBJECT

    Program cli_;
    std::vector<Beat> played_ = beatsAt(130, 24, 0.4, 0.04);

    std::string path(const std::string& name) { return cli_.folder.path(name); }

    /// In frames: how far the ticks of a result are from an even spacing, at most.
    static Position unevenness(const AudioBuffer& audio, Position spacing, int count) {
        const Position first = loudestIn(audio, {0, 25000});
        Position worst = 0;
        for (Position due = first; due < first + count * spacing; due += spacing) {
            worst =
                std::max(worst, std::abs(loudestIn(audio, Range{due, due}.widened(4000)) - due));
        }
        return worst;
    }

private slots:
    void initTestCase() {
        saveAudio(path("in.wav"), metronomeOn(played_, 11.5));
        saveAudio(path("noise.wav"), noise(200000));
    }

    void writesBeatsWithoutAudio() {
        QCOMPARE(cli_.run("--beats beats.txt --tempo-midi map.mid in.wav").status, 0);
        const auto found = parseBeats(bytesOf(path("beats.txt")), "", testRateHz, 600000);
        QCOMPARE(found.size(), played_.size());
        VERIFY_BELOW(std::abs(found[17].position - played_[17].position), 44);
        QCOMPARE(found[17].numberInBar, 2);
        QVERIFY(bytesOf(path("map.mid")).starts_with("MThd"));
    }

    void conformsAloneTrimmedAndInABatch() {
        const AudioBuffer alone = cli_.result("--conform 120 --save-project p.selebi in.wav");
        VERIFY_BELOW(unevenness(alone, 22050, 24), 66);
        QCOMPARE(loadProject(path("p.selebi")).timing.grid.bpm, 120);
        VERIFY_BELOW(unevenness(cli_.result("--conform 120 --trim 2-9 in.wav"), 22050, 14), 66);

        const Outcome batch = cli_.run("--conform 120 --output-dir even noise.wav in.wav");
        QCOMPARE(batch.status, 1);
        VERIFY_CONTAINS(batch.errors, "No beat was found in \"noise.wav\"");
        QVERIFY(loadAudio(path("even/in.wav")) == alone);
    }

    void readBeatsReplaceTheTrackers() {
        writeFile(path("taps.txt"), "1\n1.5\n2\n2.5\n3\n");
        QCOMPARE(cli_.result("--read-beats taps.txt --conform 100 noise.wav").frameCount(), 240000);
    }

    void aProjectsBeatsAreKeptAndUsed() {
        QCOMPARE(cli_.run("--beats b.txt --save-project found.selebi in.wav").status, 0);
        Project project = loadProject(path("found.selebi"));
        QCOMPARE(project.beats.size(), played_.size());
        project.beats = beatsAt(100, 16, 1, 0, 3);
        saveProject(project, path("fixed.selebi"));

        QCOMPARE(cli_.run("--project fixed.selebi --beats -").output,
                 beatsAsLabels(project.beats, testRateHz));
        QCOMPARE(cli_.run("--project fixed.selebi --tempo-midi fixed.mid").status, 0);
        QCOMPARE(bytesOf(path("fixed.mid")), tempoMapAsMidi(project.beats, testRateHz));
        QCOMPARE(cli_.run("--project fixed.selebi --trim 2-4 --conform 50 --beats part.txt "
                          "--save-project slow.selebi")
                     .status,
                 0);
        QCOMPARE(loadProject(path("slow.selebi")).timing.factor, 2);
        QCOMPARE(loadProject(path("slow.selebi")).beats, project.beats);
        QCOMPARE(std::ranges::count(bytesOf(path("part.txt")), '\n'), 4);

        const Outcome lent =
            cli_.run("--project fixed.selebi --conform 50 --output-dir o noise.wav");
        VERIFY_CONTAINS(lent.errors, "No beat was found in \"noise.wav\"");
    }

    void saysWhereThereIsNoBeat() {
        const Outcome outcome = cli_.run("--beats - noise.wav");
        QCOMPARE(outcome.output, "");
        VERIFY_CONTAINS(outcome.errors, "No beat was found");
    }

    void refusesWrongUsage() {
        for (const char* arguments :
             {"--conform fast", "--conform 120 -t 2", "-t 2 --conform 120", "--conform-by bar",
              "--conform auto --conform-by phrase", "--conform auto --quantise 120",
              "--read-beats taps.txt", "--beats a.txt --tempo-midi a.txt"}) {
            QVERIFY2(cli_.run(arguments + QString(" in.wav x.wav")).status == 2, arguments);
        }
        QVERIFY(cli_.run("--beats in.wav in.wav").status > 0);
    }
};

SELEBI_SUITE(BeatsTest)

} // namespace selebi::test

#include "beats_test.moc"
