#include "core/audio/levels.h"
#include "core/playback/levels.h"
#include "tests/support/player_rig.h"
#include "tests/support/signals.h"
#include "tests/support/suite.h"

#include <QTest>

#include <random>
#include <thread>

namespace selebi::test {

class PlayerThreadsTest : public QObject {
    Q_OBJECT

    static void actAtRandom(Player& player, const SharedSource& source, std::mt19937& random) {
        const auto below = [&](int limit) { return static_cast<int>(random() % limit); };
        const Position position = below(40000);
        const std::vector<std::function<void()>> actions{
            [&] { player.play(); },
            [&] { player.play(); },
            [&] { player.pause(); },
            [&] { player.playAfterCountIn(below(3)); },
            [&] { player.setMetronomeOn(below(2) == 0); },
            [&] {
                player.setMetronome(
                    Metronome{TimeMap::constant(40000, 2), {500.0 * below(4), position}});
            },
            [&] { player.select(below(4) - 1); },
            [&] { player.flip(); },
            [&] { player.seek(position); },
            [&] {
                player.setLoop({position, position + below(9000) - 2000});
            },
            [&] {
                player.playRange({position, position + below(9000)});
            },
            [&] { player.setLoudnessMatching(below(2) == 0); },
            [&] { below(2) == 0 ? player.cancelRendering() : player.resumeRendering(); },
            [&] { below(4) == 0 ? player.setDevice({}) : player.setVolume(below(2)); },
            [&] {
                player.setTracks(source, {{1, renditionOf(source, 0.5 + below(4))},
                                          {2, renditionOf(source, 2, "selebi")}});
            }};
        actions[random() % actions.size()]();
    }

private slots:
    void enduresRandomUseAndThenPlaysExactly() {
        const SharedSource source = sourceOf(noise(40000, 2));
        PlayerRig rig({}, {.memoryBytes = 700'000, .diskBytes = 1'200'000});
        Player& player = rig.player;
        player.setTracks(source, {});
        std::atomic<bool> finite = true;
        {
            const std::jthread device([&](const std::stop_token& stop) {
                while (!stop.stop_requested()) {
                    const AudioBuffer block = rig.output->pull(256);
                    if (block.channelCount() > 0 &&
                        !(peakIn(block) <= 1 && largestStep(block.channel(0)) < 10)) {
                        finite = false;
                    }
                    std::this_thread::sleep_for(std::chrono::milliseconds(1));
                }
            });
            std::mt19937 random(1);
            AudioBuffer drawn;
            for (int step = 0; step < 600; ++step) {
                actAtRandom(player, source, random);
                QVERIFY(source->whole().widened(1).contains(player.status().playhead));
                for (const TrackStatus& track : player.tracks()) {
                    if (track.audio) {
                        const Position edge = track.audio->readyFrames();
                        track.audio->read({edge - 100, edge + 100}, drawn);
                    }
                }
                std::this_thread::sleep_for(std::chrono::milliseconds(random() % 8));
            }
        }
        QVERIFY(finite);

        const auto rendition = renditionOf(source, 1.25);
        player.pause();
        player.setTracks(source, {{1, rendition}});
        player.select(1);
        player.setLoop({});
        player.seek(0);
        player.setVolume(1);
        player.setMetronomeOn(false);
        player.setLoudnessMatching(false);
        player.setDevice({});
        QVERIFY(waitForRenders(player));
        player.play();
        QCOMPARE(rig.record(50000), rendition->render());
    }

    void closesInTheMiddleOfEverything() {
        const SharedSource source = sourceOf(noise(400000, 2));
        for (int round = 0; round < 10; ++round) {
            {
                PlayerRig rig;
                rig.player.setTracks(source, {{1, renditionOf(source, 4)}});
                rig.player.select(1);
                rig.player.seek(300000);
                rig.player.play();
                std::this_thread::sleep_for(std::chrono::milliseconds(3 * round));
            }
            QCOMPARE(source.use_count(), 1);
        }
    }
};

SELEBI_SUITE(PlayerThreadsTest)

} // namespace selebi::test

#include "player_threads_test.moc"
