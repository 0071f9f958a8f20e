#include "core/files/atomic_file.h"
#include "tests/support/null_sink.h"
#include "tests/support/player_rig.h"
#include "tests/support/signals.h"
#include "tests/support/suite.h"

#include <QRegularExpression>
#include <QTest>
#include <sndfile.h>

#include <complex>
#include <numbers>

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

    static double hzOfChannel(int channel) { return 300 + 100 * channel; }

    /// The numbers of the speakers at which a channel's tone is heard, as in "01".
    static QString speakersWith(int channel, const AudioBuffer& heard) {
        QString speakers;
        for (int speaker = 0; speaker < heard.channelCount(); ++speaker) {
            const auto samples = heard.channel(speaker).last(testRateHz / 10);
            std::complex<double> sum;
            for (int frame = 0; frame < std::ssize(samples); ++frame) {
                const double turns = hzOfChannel(channel) * frame / testRateHz;
                sum += std::polar(1.0, 2 * std::numbers::pi * turns) * double{samples[frame]};
            }
            const double amplitude = 2 * std::abs(sum) / static_cast<double>(samples.size());
            speakers += amplitude > 0.005 ? QString::number(speaker) : QString();
        }
        return speakers;
    }

private slots:
    void saysWhyThereIsNoSound() {
        Player player;
        player.setDevice({});
        QVERIFY(reaches(player, DeviceState::Failed));
        QCOMPARE(player.device().problem.text(), "No sound device was found.");
    }

    /// Run by the next test, since ALSA reads its settings once in a process.
    void startsWithTheseAlsaSettings() {
        const QByteArray path = qgetenv("SELEBI_ALSA_SETTINGS");
        if (!path.isEmpty()) {
            qputenv("ALSA_CONFIG_PATH", path);
        }
        Player player;
        for (int attempt = 0; attempt < 2; ++attempt) {
            player.setDevice({"Studio monitors"});
            QVERIFY(reaches(player, DeviceState::Failed));
        }
    }

    void survivesAlsaSettingsWithNoDefaultDevice() {
        const QTemporaryDir folder;
        int count = 0;
        for (const char* settings : {"", "pcm {}", "pcm.only { type null }", "pcm.broken {", "-"}) {
            const QString path = folder.filePath(QString::number(++count));
            if (*settings != '-') {
                writeFile(path.toStdString(), settings);
            }
            auto environment = QProcessEnvironment::systemEnvironment();
            environment.insert("SELEBI_ALSA_SETTINGS", path);
            QProcess child;
            child.setProcessEnvironment(environment);
            child.start(QCoreApplication::applicationFilePath(),
                        {"sound_server_test", "startsWithTheseAlsaSettings"});
            QVERIFY(child.waitForFinished(240000));
            QVERIFY2(child.exitStatus() == QProcess::NormalExit && child.exitCode() == 0, settings);
        }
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

    void everyChannelIsHeardInItsPlace_data() {
        QTest::addColumn<std::vector<int>>("layout");
        QTest::addColumn<QString>("places"); ///< among the speakers of 7.1, in a WAV file's order
        const auto unstated = [](int count) { return std::vector<int>(count); };
        constexpr int left = SF_CHANNEL_MAP_LEFT;
        constexpr int right = SF_CHANNEL_MAP_RIGHT;
        constexpr int centre = SF_CHANNEL_MAP_CENTER;
        constexpr int bass = SF_CHANNEL_MAP_LFE;
        QTest::newRow("3.0") << unstated(3) << "0 1 2";
        QTest::newRow("2.1") << std::vector{left, right, bass} << "0 1 3";
        QTest::newRow("4.0") << std::vector<int>{left, right, centre, SF_CHANNEL_MAP_REAR_CENTER}
                             << "0 1 2 45";
        QTest::newRow("6.1") << unstated(7) << "0 1 2 3 45 6 7";
        QTest::newRow("7.1.4") << std::vector<int>{left,
                                                   right,
                                                   centre,
                                                   bass,
                                                   SF_CHANNEL_MAP_REAR_LEFT,
                                                   SF_CHANNEL_MAP_REAR_RIGHT,
                                                   SF_CHANNEL_MAP_SIDE_LEFT,
                                                   SF_CHANNEL_MAP_SIDE_RIGHT,
                                                   SF_CHANNEL_MAP_TOP_FRONT_LEFT,
                                                   SF_CHANNEL_MAP_TOP_FRONT_RIGHT,
                                                   SF_CHANNEL_MAP_TOP_REAR_LEFT,
                                                   SF_CHANNEL_MAP_TOP_REAR_RIGHT}
                               << "0 1 2 3 4 5 6 7 0 1 4 5";
        QTest::newRow("12 tracks") << unstated(12) << "0 1 0 1 0 1 0 1 0 1 0 1";
    }
    void everyChannelIsHeardInItsPlace() {
        QFETCH(std::vector<int>, layout);
        QFETCH(QString, places);
        const auto channels = static_cast<int>(layout.size());
        AudioBuffer tones(channels, 60 * testRateHz / channels);
        for (int channel = 0; channel < channels; ++channel) {
            std::ranges::copy(tone(hzOfChannel(channel), tones.frameCount()).channel(0),
                              tones.channel(channel).begin());
        }
        const auto heardOn = [&](const QStringList& speakers) {
            sink_.kill();
            sink_.start(speakers);
            Player player;
            player.setTracks(sourceOf(tones), {});
            player.setChannelLayout(layout);
            player.setDevice({.bufferFrames = roomyBufferFrames});
            player.play();
            QStringList found;
            if (recordUpTo(player, testRateHz / 2)) {
                const AudioBuffer heard = sink_.recorded();
                for (int channel = 0; channel < channels; ++channel) {
                    found.append(speakersWith(channel, heard));
                }
            }
            return found.join(' ');
        };
        QCOMPARE(heardOn({"front-left", "front-right", "front-center", "lfe", "rear-left",
                          "rear-right", "side-left", "side-right"}),
                 places);
        // In stereo each is on its own side, and the centre and the bass are on both.
        places.replace(QRegularExpression("2|3|45"), "01").replace(QRegularExpression("4|6"), "0");
        QCOMPARE(heardOn({"front-left", "front-right"}),
                 places.replace(QRegularExpression("5|7"), "1"));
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

        sink_.start();
        // A take in which the machine itself starved the device says nothing about the player.
        for (int take = 0; take == 0 || player.status().underruns > 0; ++take) {
            QVERIFY2(take < 5, "Every take had underruns.");
            if (take > 0) {
                player.pause();
                player.setDevice({"default", roomyBufferFrames});
                QVERIFY(reaches(player, DeviceState::Open));
                sink_.clear();
            }
            player.seek(5000);
            player.play();
            QVERIFY(recordUpTo(player, 60000));
        }
        QVERIFY(findIn(sink_.recorded(), original.channel(0).subspan(30000, 64)) >= 0);
    }
};

SELEBI_SUITE(SoundServerTest)

} // namespace selebi::test

#include "sound_server_test.moc"
