#include "core/audio/levels.h"
#include "core/project/project_file.h"
#include "core/render/batch.h"
#include "tests/cli/program.h"
#include "tests/support/suite.h"

#include <QTest>

namespace selebi::test {

class PeaksTest : public QObject {
    Q_OBJECT

    Program cli_;
    AudioBuffer master_{1, 60000};

    std::string path(const std::string& name) { return cli_.folder.path(name); }
    double gainDb(const AudioBuffer& result) {
        return levelDb(result.channel(0)) - levelDb(master_.channel(0));
    }

private slots:
    void initTestCase() {
        mixInto(master_, recording("loop_mika"));
        const float drive = 2.5F / peakIn(master_);
        for (float& sample : master_.channel(0)) {
            sample = std::tanh(drive * sample);
        }
        saveAudio(path("in.wav"), master_, {Container::Wav, Encoding::Int16});
        saveAudio(path("hot.wav"), tone(440, 9000, testRateHz, 1.5));
    }

    void lowersByDefaultAndNamesTheLimiter() {
        VERIFY_CONTAINS(cli_.run("-t1.05 in.wav lower.wav").errors, "--peaks limit");
        VERIFY_CONTAINS(cli_.run("-t1.05 --output-dir all in.wav").errors, "--peaks limit");
        QVERIFY(loadAudio(path("lower.wav")) == cli_.result("-t1.05 --peaks lower in.wav"));
    }

    void limitingKeepsAMasterLoud() {
        VERIFY_CONTAINS(cli_.run("-t1.05 --peaks limit in.wav limit.wav").errors,
                        "Peaks were turned down by up to");
        const AudioBuffer result = loadAudio(path("limit.wav"));
        QCOMPARE(result.frameCount(), 63000);
        VERIFY_BELOW(peakIn(result), 0.97);
        VERIFY_BELOW(-1.5, gainDb(result));
        VERIFY_BELOW(gainDb(cli_.result("-t1.05 in.wav")), gainDb(result) - 0.5);
    }

    void clipsUnderEitherName() {
        VERIFY_CONTAINS(cli_.run("-t1.05 --peaks clip in.wav clip.wav").errors, "were clipped");
        QVERIFY(loadAudio(path("clip.wav")) == cli_.result("-t1.05 --ignore-clipping in.wav"));
        VERIFY_CONTAINS(cli_.run("--peaks soft in.wav no.wav").errors, "lower, limit or clip");
    }

    void onlyTheLimiterTouchesFloatSamples() {
        QVERIFY(cli_.result("hot.wav") == loadAudio(path("hot.wav")));
        QVERIFY(cli_.result("--peaks clip hot.wav") == loadAudio(path("hot.wav")));
        VERIFY_BELOW(peakIn(cli_.result("--peaks limit hot.wav")), 0.97);
    }

    void leavesRoomForALossyDecoder() {
        for (const std::string name : {"out.mp3", "out.ogg", "out.opus"}) {
            QCOMPARE(cli_.run("-t1.05 --peaks limit in.wav " + QString(name.c_str())).status, 0);
            VERIFY_BELOW(peakIn(loadAudio(path(name))), 1);
        }
    }

    void neverLimitsACopyThatFits() {
        const AudioBuffer source = loadAudio(path("in.wav"));
        VERIFY_BELOW(0.98, peakIn(source));
        QVERIFY(cli_.result("--peaks limit in.wav") == source);
        QCOMPARE(cli_.run("--peaks limit --bits float in.wav float.wav").errors, "");
        QVERIFY(cli_.result("--peaks limit --bits 16 float.wav") == source);
    }

    void aProjectKeepsTheChoiceUntilItIsOverridden() {
        const AudioBuffer result =
            cli_.result("-t1.05 --peaks limit --save-project p.selebi in.wav");
        QCOMPARE(loadProject(path("p.selebi")).peaks, PeakHandling::Limit);
        QVERIFY(cli_.result("--project p.selebi") == result);
        QCOMPARE(cli_.run("--project p.selebi --output-dir batch in.wav").status, 0);
        QVERIFY(loadAudio(path("batch/in.wav")) == result);
        QVERIFY(cli_.result("--project p.selebi --peaks lower") == cli_.result("-t1.05 in.wav"));
    }

    void aBatchTellsThePeakBeforeLimiting() {
        const auto results =
            runBatch(std::vector{path("hot.wav")}, [](const AudioFile&) { return Project(); },
                     {.folder = path("told"), .peaks = PeakHandling::Limit});
        VERIFY_BELOW(std::abs(results.at(0).peak - 1.5), 0.001);
        VERIFY_BELOW(peakIn(loadAudio(results.at(0).outputPath)), 0.97);
    }
};

SELEBI_SUITE(PeaksTest)

} // namespace selebi::test

#include "peaks_test.moc"
