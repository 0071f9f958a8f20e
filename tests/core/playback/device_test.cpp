#include "core/playback/channel_map.h"
#include "tests/support/player_rig.h"
#include "tests/support/signals.h"
#include "tests/support/suite.h"

#include <QTest>
#include <sndfile.h>

#include <numeric>

namespace selebi::test {

class DeviceTest : public QObject {
    Q_OBJECT

    /// What the device gets when one channel is at full scale.
    static std::vector<float> mapped(int channel, int channelCount, const OutputFormat& format,
                                     const std::vector<int>& layout = {}) {
        AudioBuffer frame(channelCount, 1);
        frame.channel(channel)[0] = 1;
        ChannelMap map(channelCount, format, layout);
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

    void asksForTheSpeakersThatTheLayoutNames() {
        constexpr int left = SF_CHANNEL_MAP_LEFT;
        constexpr int right = SF_CHANNEL_MAP_RIGHT;
        const std::vector<int> twoPointOne{left, right, SF_CHANNEL_MAP_LFE};
        const std::vector<int> sideQuad{left, right, SF_CHANNEL_MAP_SIDE_LEFT,
                                        SF_CHANNEL_MAP_SIDE_RIGHT};
        struct Case {
            int channels;
            std::vector<int> layout;
            int lastGoesTo;
            int deviceChannels;
        };
        for (const Case& each : std::vector<Case>{{3, {}, 4, 5},
                                                  {3, twoPointOne, 5, 6},
                                                  {4, sideQuad, 3, 4},
                                                  {4, twoPointOne, 3, 4}, // which does not fit
                                                  {7, {}, 7, 8},
                                                  {12, {}, 11, 12}}) {
            PlayerRig rig({.rearBeforeCentre = true});
            AudioBuffer samples(each.channels, 100);
            samples.channel(each.channels - 1)[50] = 0.5F;
            rig.player.setTracks(sourceOf(samples), {});
            rig.player.setChannelLayout(each.layout);
            rig.player.play();
            AudioBuffer expected(each.deviceChannels, 100);
            expected.channel(each.lastGoesTo)[50] = 0.5F;
            QCOMPARE(rig.record(100), expected);
        }
    }

    void everyChannelIsHeardOnAnyDeviceAndNoneClips() {
        for (int outputs = 1; outputs <= 9; ++outputs) {
            for (int channels = 1; channels <= 26; ++channels) {
                std::vector<int> stated(channels);
                std::iota(stated.begin(), stated.end(), int{SF_CHANNEL_MAP_MONO});
                for (const auto& layout : {stated, {}}) {
                    std::vector<float> sums(outputs);
                    for (int channel = 0; channel < channels; ++channel) {
                        const auto frame = mapped(channel, channels, {0, outputs}, layout);
                        QVERIFY(std::ranges::max(frame) > 0.01F);
                        std::ranges::transform(frame, sums, sums.begin(), std::plus());
                    }
                    VERIFY_BELOW(std::ranges::max(sums), 1.00001);
                }
            }
        }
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
