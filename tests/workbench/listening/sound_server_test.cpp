#include "tests/support/null_sink.h"
#include "tests/support/player_rig.h"
#include "tests/support/signals.h"
#include "tests/support/suite.h"

#include <QTest>

namespace selebi::test {

/// Plays through the real PortAudio, ALSA and PulseAudio, and looks at what comes out.
class SoundServerTest : public QObject {
    Q_OBJECT

    /// Large enough for a machine that is compiling at the same time.
    static constexpr int roomyBufferFrames = 4096;

    NullSink sink_; // one for all, as ALSA reads where its configuration is only once

    /// A tone, which shows any click, over faint noise, which makes every moment unique.
    static AudioBuffer markedTone(Position frameCount) {
        AudioBuffer samples(2, frameCount);
        mixInto(samples, tone(220, frameCount));
        mixInto(samples, noise(frameCount), 0, 0.001F);
        return samples;
    }

    static bool reaches(const Player& player, DeviceState state) {
        return waitUntil([&] { return player.device().state == state; });
    }

    bool recordUpTo(Player& player, Position playhead) {
        return waitUntil([&] {
            sink_.record(0.02);
            return player.status().playhead >= playhead;
        });
    }

private slots:
    void saysWhyThereIsNoSound() {
        Player player;
        player.setDevice({});
        QVERIFY(reaches(player, DeviceState::Failed));
        QCOMPARE(player.device().problem.text(), "No sound device was found.");
    }

    void printsNothingWhenADeviceIsMissingOrLost() {
        const QTemporaryDir runtime;
        auto environment = QProcessEnvironment::systemEnvironment();
        environment.insert("XDG_RUNTIME_DIR", runtime.path()); // or Qt remarks on it
        QProcess child;
        child.setProcessEnvironment(environment);
        child.start(QCoreApplication::applicationFilePath(),
                    {"sound_server_test", "saysWhyThereIsNoSound",
                     "namesAMissingDeviceAndRecoversFromALostOne"});
        QVERIFY(child.waitForFinished(240000));
        QVERIFY2(child.exitCode() == 0, child.readAllStandardOutput());
        QCOMPARE(child.readAllStandardError(), "");
    }

    void playsTheExportedSamplesAndSwitchesWithoutAClick() {
        const AudioBuffer original = markedTone(20 * testRateHz);
        const SharedSource source = sourceOf(original);
        const auto rendition = renditionOf(source, 2, "selebi");
        const AudioBuffer exported = rendition->render();
        sink_.start();
        Player player;
        player.setLoudnessMatching(false);
        player.setTracks(source, {{1, rendition}});
        QVERIFY(waitForRenders(player));

        // A take in which the machine itself starved the device says nothing about the player.
        for (int take = 0; take == 0 || player.status().underruns > 0; ++take) {
            QVERIFY2(take < 5, "Every take had underruns.");
            player.setDevice({.bufferFrames = roomyBufferFrames});
            QVERIFY(reaches(player, DeviceState::Open));
            sink_.record(0.5);
            sink_.clear();
            player.select(originalTrack);
            player.seek(0);
            player.play();
            QVERIFY(recordUpTo(player, testRateHz / 2));
            player.select(1);
            QVERIFY(waitUntil([&] { return player.status().settled; }));
            QVERIFY(recordUpTo(player, player.status().playhead + testRateHz));
            player.pause();
            sink_.record(1);
        }

        const AudioBuffer heard = sink_.recorded();
        const Position began = findIn(heard, original.channel(0).first(64));
        QVERIFY(began >= 0);
        const Position untilSwitch = matchingFrames(heard, began, original);
        QVERIFY(untilSwitch >= testRateHz / 2);
        const AudioBuffer after =
            partOf(heard, {began + untilSwitch + 441, began + untilSwitch + 44100});
        const Position joined = findIn(exported, after.channel(0).first(64));
        QCOMPARE(after, partOf(exported, {joined, joined + after.frameCount()}));
        // The first frames of the crossfade are too slight to tell from the original.
        VERIFY_BELOW(std::abs(joined - 441 - 2 * untilSwitch), 16);
        VERIFY_BELOW(largestStep(heard.channel(0)), 0.02);
        QCOMPARE(heard.channel(0).back(), 0.0F);
        sink_.kill();
    }

    void namesAMissingDeviceAndRecoversFromALostOne() {
        const AudioBuffer original = markedTone(10 * testRateHz);
        sink_.kill();
        sink_.start();
        Player player;
        player.setTracks(sourceOf(original), {});
        player.setLoop({0, original.frameCount()});
        player.setDevice({"Studio monitors"});
        QVERIFY(reaches(player, DeviceState::Failed));
        QVERIFY(player.device().problem.text().find("Studio monitors") != std::string::npos);
        QCOMPARE(player.device().names, std::vector<std::string>{"default"});

        player.setDevice({"default", roomyBufferFrames});
        player.play();
        QVERIFY(recordUpTo(player, 10000));
        sink_.kill();
        QVERIFY(reaches(player, DeviceState::Failed));
        QVERIFY(!player.status().playing);

        player.seek(5000);
        sink_.start();
        player.play();
        QVERIFY(recordUpTo(player, 60000));
        QVERIFY(findIn(sink_.recorded(), original.channel(0).subspan(30000, 64)) >= 0 ||
                player.status().underruns > 0);
    }
};

SELEBI_SUITE(SoundServerTest)

} // namespace selebi::test

#include "sound_server_test.moc"
