#include "tests/allocations/counting_new.h"
#include "tests/support/player_rig.h"
#include "tests/support/stretching.h"
#include "tests/support/suite.h"

#include <QTest>

namespace selebi::test {

class AllocationsTest : public QObject {
    Q_OBJECT

    struct Cost {
        std::int64_t allocations;
        std::int64_t frames;
    };

    static Cost costOf(const Method& method, const AudioBuffer& audio, double factor) {
        const StretchJob job = jobFor(audio, factor);
        const std::int64_t before = allocationsSoFar();
        static_cast<void>(stretch(method, job));
        return {allocationsSoFar() - before,
                std::ssize(method.plan(job, job.source->whole()).bands[0].frames)};
    }

private slots:
    /// Analysis does allocate for each event and block, so only what more frames add is counted.
    void noMethodAllocatesForEachFrame() {
        const AudioBuffer music = recording("loop_amen_full");
        for (const Method& method : allMethods()) {
            const Cost few = costOf(method, music, 2);
            const Cost many = costOf(method, music, 4);
            const double perFrame = static_cast<double>(many.allocations - few.allocations) /
                                    static_cast<double>(many.frames - few.frames);
            QVERIFY(few.allocations > 0 && many.frames > few.frames);
            QVERIFY2(perFrame < 0.5, qPrintable(QString("%1: %2").arg(method.name).arg(perFrame)));
        }
    }

    void theDevicesCallbackNeverAllocates() {
        const SharedSource source = sourceOf(noise(40000, 2));
        // As it comes, and through the resampler and the channel map.
        for (const OutputFormat& format : {OutputFormat{}, OutputFormat{48000, 6}}) {
            PlayerRig rig(format);
            Player& player = rig.player;
            player.setTracks(source, {{1, renditionOf(source, 2)}});
            player.setMetronome(Metronome{TimeMap::constant(40000, 2), {.bpm = 2000}});
            const std::vector<std::function<void()>> actions{
                [&] { player.play(); },
                [&] { player.select(1); },
                [&] { player.seek(20000); },
                [&] {
                    player.setTracks(source, {{1, renditionOf(source, 0.5)}});
                },
                [&] { player.setLoudnessMatching(true); },
                [&] {
                    player.setLoop({30000, 32000});
                },
                [&] { player.flip(); },
                [&] { player.setMetronomeOn(true); },
                [&] { player.setVolume(8); }, // so that the headroom has to hurry
                [&] { player.playAfterCountIn(2); },
                [&] { player.pause(); },
                [&] {
                    player.playRange({38000, 40000});
                }};
            std::int64_t allocations = 0;
            int loudBlocks = 0;
            for (const auto& action : actions) {
                action();
                for (int block = 0; block < 12; ++block) {
                    QVERIFY(waitUntil([&] { return player.status().settled; }));
                    std::vector<float> samples(std::size_t{512} * std::max(format.channelCount, 2));
                    const std::int64_t before = allocationsSoFar();
                    rig.output->callBack(samples);
                    allocations += allocationsSoFar() - before;
                    loudBlocks += largestStep(samples) > 0.01F ? 1 : 0;
                }
            }
            QCOMPARE(allocations, 0);
            QVERIFY(loudBlocks > 60);
        }
    }
};

SELEBI_SUITE(AllocationsTest)

} // namespace selebi::test

#include "allocations_test.moc"
