#include "core/playback/channel_map.h"
#include "tests/support/player_rig.h"
#include "tests/support/signals.h"
#include "tests/support/suite.h"

#include <QTest>

namespace selebi::test {

class DeviceTest : public QObject {
    Q_OBJECT

    /// What the device gets when one channel is at full scale.
    static std::vector<float> mapped(int channel, int channelCount, const OutputFormat& format) {
        AudioBuffer frame(channelCount, 1);
        frame.channel(channel)[0] = 1;
        ChannelMap map(channelCount, format);
        const auto samples = map.apply(frame);
        return {samples.begin(), samples.end()};
    }

private slots:
    void resamplesWithoutDelay() {
        PlayerRig rig({.sampleRateHz = 48000, .channelCount = 1});
        rig.player.setTracks(sourceOf(tone(1000, 44100)), {});
        rig.player.play();
        const Range middle{2000, 24000};
        VERIFY_BELOW(
            errorDb(partOf(tone(1000, 24000, 48000), middle), partOf(rig.record(24000), middle)),
            -90);
        QCOMPARE(rig.player.status().playhead, 22050);
    }

    void playsMonoOnBothSidesAndFoldsSurroundDown() {
        using Frame = std::vector<float>;
        QCOMPARE(mapped(0, 1, {.channelCount = 2}), Frame({1, 1}));
        QCOMPARE(mapped(1, 2, {.channelCount = 1}), Frame({0.5F}));
        const OutputFormat stereo{.channelCount = 2};
        QCOMPARE(mapped(2, 6, stereo)[0], mapped(2, 6, stereo)[1]);
        QCOMPARE(mapped(4, 6, stereo)[1], 0.0F);
        for (int channels = 1; channels <= 32; ++channels) {
            float left = 0;
            for (int channel = 0; channel < channels; ++channel) {
                const Frame frame = mapped(channel, channels, stereo);
                QVERIFY(frame[0] + frame[1] > 0);
                left += frame[0];
            }
            VERIFY_BELOW(std::abs(left - 1), 1e-5);
        }
    }

    void sendsTheCentreWhereAlsaHasIt() {
        QCOMPARE(mapped(2, 6, {.channelCount = 6})[2], 1.0F);
        QCOMPARE(mapped(2, 6, {.channelCount = 6, .rearBeforeCentre = true})[4], 1.0F);
        QCOMPARE(mapped(2, 5, {.channelCount = 5, .rearBeforeCentre = true})[4], 1.0F);
    }

    void survivesUnpluggingAndGoesOnFromThere() {
        const AudioBuffer samples = noise(30000, 2);
        PlayerRig rig;
        Player& player = rig.player;
        const auto failed = [&] { return player.device().state == DeviceState::Failed; };
        player.setTracks(sourceOf(samples), {});
        player.play();
        rig.record(5000);
        rig.output->setPluggedIn(false);
        QVERIFY(waitUntil(failed));
        QVERIFY(player.device().problem.text().find("unplugged") != std::string::npos);
        QVERIFY(!player.status().playing);

        player.play();
        QVERIFY(waitUntil(failed));
        QCOMPARE(player.device().problem.text(), "No sound device was found.");
        QVERIFY(!player.status().playing);

        rig.output->setPluggedIn(true);
        player.play();
        QCOMPARE(partOf(rig.record(1441), {441, 1441}), partOf(samples, {5000, 6000}));
    }

    void keepsPlayingAcrossAChangeOfDevice() {
        const AudioBuffer samples = noise(30000, 2);
        PlayerRig rig;
        rig.player.setTracks(sourceOf(samples), {});
        rig.player.play();
        rig.record(5000);
        rig.player.setDevice({"Headphones", 256});
        QCOMPARE(partOf(rig.record(1441), {441, 1441}), partOf(samples, {5000, 6000}));
        QCOMPARE(rig.player.device().format.bufferFrames, 256);
    }

    void followsTheRateOfANewRecording() {
        PlayerRig rig;
        rig.player.setDevice({});
        rig.player.setTracks(sourceOf(noise(100), 96000), {});
        QVERIFY(waitUntil([&] { return rig.player.device().state == DeviceState::Open; }));
        QCOMPARE(rig.player.device().format.sampleRateHz, 96000);
    }
};

SELEBI_SUITE(DeviceTest)

} // namespace selebi::test

#include "device_test.moc"
