#include "tests/support/player_rig.h"
#include "tests/support/signals.h"
#include "tests/support/suite.h"

#include <QTemporaryDir>
#include <QTest>

namespace selebi::test {

class TransportTest : public QObject {
    Q_OBJECT

    static constexpr Position fade = 441;
    const AudioBuffer original_ = noise(40000, 2);
    const SharedSource source_ = sourceOf(original_);
    const std::vector<Track> tracks_{{1, renditionOf(source_, 2)},
                                     {2, renditionOf(source_, 2, "pvdr")}};
    const AudioBuffer first_ = tracks_[0].rendition->render();
    const AudioBuffer second_ = tracks_[1].rendition->render();
    std::unique_ptr<PlayerRig> rig_;

    Player& player() { return rig_->player; }
    /// Lets a fade pass, and gives what follows it.
    AudioBuffer afterFade(Position frames) {
        return partOf(rig_->record(fade + frames), {fade, fade + frames});
    }

private slots:
    void init() {
        rig_ = std::make_unique<PlayerRig>();
        player().setTracks(source_, tracks_);
        QVERIFY(waitForRenders(player()));
    }

    void playsTheExportedSamplesWhateverTheBufferSize() {
        player().select(1);
        for (const Position block : {64, 441, 4096}) {
            player().play();
            QCOMPARE(rig_->record(81000, block), partOf(first_, {0, 81000}));
            QVERIFY(waitUntil([&] { return !player().status().playing; }));
            QCOMPARE(player().status().playhead, 0);
            rig_->record(1024);
        }
        QCOMPARE(player().status().underruns, 0);
    }

    void fadesInBeforeThePlayheadAndNotAfterIt() {
        player().select(1);
        player().seek(10000);
        player().play();
        QCOMPARE(afterFade(3000), partOf(first_, {20000, 23000}));
        QCOMPARE(player().status().playhead, 11500);
    }

    void switchesAtTheSameMusicalPosition() {
        player().play();
        QCOMPARE(rig_->record(5000), partOf(original_, {0, 5000}));
        player().select(1);
        QCOMPARE(afterFade(1559), partOf(first_, {10000 + fade, 12000}));
        player().select(2);
        QCOMPARE(afterFade(1559), partOf(second_, {12000 + fade, 14000}));
        player().flip();
        QCOMPARE(afterFade(1559), partOf(first_, {14000 + fade, 16000}));
        player().select(originalTrack);
        QCOMPARE(afterFade(1559), partOf(original_, {8000 + fade, 10000}));
    }

    void pausesAndGoesOnFromThere() {
        player().play();
        rig_->record(5000);
        player().pause();
        QCOMPARE(afterFade(1000), AudioBuffer(2, 1000));
        QCOMPARE(player().status().playhead, 5000);
        player().play();
        QCOMPARE(afterFade(1000), partOf(original_, {5000, 6000}));
        player().seek(30000);
        QCOMPARE(afterFade(1000), partOf(original_, {30000, 31000}));
    }

    void loopsWithAnExactPeriodThroughASwitch() {
        player().setLoop({4000, 7000});
        player().play();
        const AudioBuffer laps = afterFade(10000);
        QCOMPARE(partOf(laps, {0, 3000 - fade}), partOf(original_, {4000, 7000 - fade}));
        QCOMPARE(partOf(laps, {0, 7000}), partOf(laps, {3000, 10000}));
        QCOMPARE(player().status().playhead, 5000);
        player().select(1);
        QCOMPARE(partOf(rig_->record(5000), {4000, 5000}), partOf(first_, {8000, 9000}));
        player().setLoop({});
        QCOMPARE(afterFade(9000), partOf(first_, {9000 + fade, 18000 + fade}));
    }

    void aNewLoopDrawsThePlayheadInAndASeekBeyondItLeaves() {
        player().play();
        rig_->record(1000);
        player().setLoop({20000, 22000});
        QCOMPARE(afterFade(1000), partOf(original_, {20000, 21000}));
        player().seek(30000);
        QCOMPARE(afterFade(5000), partOf(original_, {30000, 35000}));
        player().seek(21000);
        QCOMPARE(partOf(afterFade(3000), {1000, 2500}), partOf(original_, {20000, 21500}));
    }

    void playsARangeOnceAndReturnsToItsStart() {
        player().select(1);
        player().setLoop({0, 5500});
        player().playRange({5000, 6000});
        const AudioBuffer heard = afterFade(3000);
        QCOMPARE(partOf(heard, {0, 2000 - fade}), partOf(first_, {10000, 12000 - fade}));
        QCOMPARE(partOf(heard, {2000, 3000}), AudioBuffer(2, 1000));
        QVERIFY(waitUntil([&] { return !player().status().playing; }));
        QCOMPARE(player().status().playhead, 5000);
    }

    void playsTheOriginalWithinTheTrim() {
        Project project;
        project.timing.trim = Range{10000, 12000};
        player().setTracks(
            source_, {{1, std::make_shared<Rendition>(Rendition::original(source_, project))}});
        player().play();
        QCOMPARE(afterFade(3000), partOf(partOf(original_, {10000, 12000}), {0, 3000}));
    }

    void fallsBackOnTheOriginalWhenTheSelectedTrackGoes() {
        player().select(2);
        player().play();
        rig_->record(4000);
        player().setTracks(source_, {tracks_[0]});
        QCOMPARE(afterFade(1000), partOf(original_, {2000 + fade, 3000 + fade}));
        QCOMPARE(player().status().selected, originalTrack);
        player().setTracks(nullptr, {});
        QCOMPARE(afterFade(1000), AudioBuffer(2, 1000));
        QVERIFY(!player().status().playing);
    }

    void nothingClicks_data() {
        QTest::addColumn<int>("deviceRateHz");
        QTest::newRow("same rate") << 44100;
        QTest::newRow("resampled") << 48000;
    }
    void nothingClicks() {
        QFETCH(int, deviceRateHz);
        const SharedSource source =
            sourceOf(partOf(tone(220, 200000), {50, 200000})); // from a peak
        PlayerRig rig({.sampleRateHz = deviceRateHz});
        Player& tested = rig.player;
        tested.setTracks(source, {{1, renditionOf(source, 1.5)}});
        const std::vector<std::function<void()>> actions{
            [&] {
                tested.playRange({20050, 21000});
            },
            [&] { tested.play(); },
            [&] { tested.select(1); },
            [&] {
                tested.setTracks(source, {{1, renditionOf(source, 2.3)}});
            },
            [&] { tested.seek(77777); },
            [&] {
                tested.setLoop({50050, 50700});
            },
            [&] { tested.flip(); },
            [&] { tested.setVolume(0.1); },
            [&] { tested.setVolume(1); },
            [&] {
                tested.setLoop({0, 1050});
            },
            [&] { tested.pause(); }};
        constexpr Position each = 3333;
        AudioBuffer heard(2, each * std::ssize(actions));
        for (int index = 0; index < std::ssize(actions); ++index) {
            actions[index]();
            const AudioBuffer part = rig.record(each);
            QVERIFY(levelDb(part.channel(0)) > -45);
            heard.copy(part, {0, each}, index * each);
        }
        // The tone's own steps are 0.016, and a cut makes one of up to 1.
        VERIFY_BELOW(largestStep(heard.channel(0)), 0.02);
    }

    void aShortOutsideFileGivesSilenceAndALoudOneIsMatched() {
        const QTemporaryDir folder;
        Project project;
        project.timing.factor = 2;
        const std::string path = folder.filePath("short.wav").toStdString();
        AudioBuffer louder = partOf(original_, {0, 30000});
        for (const int channel : {0, 1}) {
            std::ranges::for_each(louder.channel(channel), [](float& sample) { sample *= 2; });
        }
        saveWav(louder, path);
        player().setTracks(
            source_, {{3, std::make_shared<Rendition>(source_, project,
                                                      Candidate{.id = 3, .filePath = path})}});
        QVERIFY(waitForRenders(player()));
        player().select(3);
        player().play();
        QCOMPARE(rig_->record(50000), partOf(louder, {0, 50000}));
        player().select(originalTrack);
        QCOMPARE(afterFade(1000), partOf(original_, {25000 + fade, 26000 + fade}));

        player().setLoudnessMatching(true);
        player().select(3);
        player().seek(1000);
        VERIFY_BELOW(std::abs(player().status().gainDb + 6.02), 0.15);
        VERIFY_BELOW(errorDb(partOf(original_, {2000, 9000}), afterFade(7000)), -30);
    }

    void metersThePeakAfterTheVolume() {
        player().setVolume(0.5);
        player().play();
        QVERIFY(waitUntil([&] { return player().status().settled; }));
        const AudioBuffer heard = rig_->output->pull(2000);
        QCOMPARE(heard.channel(1)[700], original_.channel(1)[700] / 2);
        const auto [low, high] = std::ranges::minmax(heard.channel(1));
        QCOMPARE(player().status().peaks.at(1), std::max(-low, high));
        QCOMPARE(player().status().peaks.at(1), 0.0F);
    }

    void countsAnUnderrunAndLosesNoSamples() {
        player().select(1);
        player().play();
        QVERIFY(waitUntil([&] { return player().status().settled; }));
        rig_->output->pull(60000); // more than is ever buffered
        const PlaybackStatus status = player().status();
        QCOMPARE(status.underruns, 1);
        const AudioBuffer next = rig_->record(1);
        const auto near = first_.channel(0).subspan(2 * status.playhead - 1, 3);
        QVERIFY(std::ranges::find(near, next.channel(0)[0]) != near.end());
    }
};

SELEBI_SUITE(TransportTest)

} // namespace selebi::test

#include "transport_test.moc"
