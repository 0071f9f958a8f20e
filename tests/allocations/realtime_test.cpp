#include "tests/allocations/counting_libc.h"
#include "tests/support/stream_rig.h"
#include "tests/support/suite.h"
#include "tests/support/vowel.h"

#include <QTest>

#include <future>
#include <random>

namespace selebi::test {

class RealtimeTest : public QObject {
    Q_OBJECT

    struct Cost {
        bool worked = false;
        std::int64_t heapCalls = 0;
        std::int64_t locks = 0;
    };

    /// In a new thread, as a callback runs, where nothing is set up yet.
    static Cost costOf(const std::function<bool()>& work) {
        return std::async(std::launch::async,
                          [&] {
                              const Cost before{false, heapCallsSoFar(), locksSoFar()};
                              const bool worked = work();
                              return Cost{worked, heapCallsSoFar() - before.heapCalls,
                                          locksSoFar() - before.locks};
                          })
            .get();
    }

    /// Silence, drums, a voice, noise, and as many hits as can be told apart.
    static AudioBuffer everyKindOfSound(int channelCount, int sampleRateHz) {
        AudioBuffer sound(channelCount, 300000);
        mixInto(sound, recording("loop_amen"), 3000);
        mixInto(sound, vowel(70, 50000), 82000);
        mixInto(sound, noise(30000), 135000);
        for (Position at = 170000; at < sound.frameCount(); at += sampleRateHz / 29) {
            sound.channel(static_cast<int>(at % channelCount))[at] = 1;
        }
        return sound;
    }

private slots:
    void theCountsSeeWhatTheLibraryDoes() {
        const Cost cost = costOf([] {
            return libselebi::Stream(libselebi::Settings(testRateHz, 1), {256, 1, 1, 0, 0})
                       .latency() > 0;
        });
        QVERIFY(cost.worked && cost.heapCalls > 0 && cost.locks > 0);
    }

    void aStreamNeitherAllocatesNorLocks_data() {
        QTest::addColumn<int>("rateHz");
        QTest::addColumn<int>("channelCount");
        QTest::addColumn<selebi_stream_limits>("limits");
        QTest::addColumn<QStringList>("atZero");
        const QStringList later{"hit-body", "near-voice", "natural-noise"};
        using Limits = selebi_stream_limits;
        QTest::newRow("player") << 44100 << 2 << Limits{512, 0.5, 4, -12, 12} << QStringList();
        QTest::newRow("plug-in") << 48000 << 2 << Limits{64, 1, 1, -24, 24} << QStringList();
        QTest::newRow("fastest") << 44100 << 1 << Limits{4096, 0.1, 0.1, 0, 0} << QStringList();
        QTest::newRow("slowest") << 44100 << 1 << Limits{4096, 32, 32, 0, 0} << QStringList();
        QTest::newRow("extremes") << 22050 << 1 << Limits{65536, 0.1, 32, 0, 0} << QStringList();
        QTest::newRow("plain") << 44100 << 2 << Limits{512, 0.25, 2, -3, 36} << later;
        QTest::newRow("diffused") << 8000 << 3 << Limits{512, 0.5, 2, -1, 1} << later.mid(2);
        QTest::newRow("lowest rate") << 1000 << 1 << Limits{512, 0.1, 32, 0, 0} << QStringList();
        QTest::newRow("surround") << 96000 << 6 << Limits{512, 0.5, 2, -2, 2} << QStringList();
        QTest::newRow("highest rate") << 384000 << 1 << Limits{512, 0.5, 2, -2, 2} << QStringList();
    }

    void aStreamNeitherAllocatesNorLocks() {
        QFETCH(const int, rateHz);
        QFETCH(const int, channelCount);
        QFETCH(const selebi_stream_limits, limits);
        QFETCH(const QStringList, atZero);
        libselebi::Settings settings(rateHz, channelCount);
        settings.setFactor(limits.smallest_factor).set("attack-sensitivity", 100);
        for (const QString& key : atZero) {
            settings.set(qPrintable(key), 0);
        }
        const AudioBuffer sound = everyKindOfSound(channelCount, rateHz);
        std::mt19937 random(1);
        const auto within = [&](double least, double most) {
            return std::lerp(least, most, static_cast<double>(random() % 3) / 2);
        };
        std::vector<StreamChange> changes;
        double outputFrames = 0;
        for (Position at = 0; at < sound.frameCount();) { // now as often as it can, now seldom
            changes.push_back({at, within(limits.smallest_factor, limits.largest_factor),
                               within(limits.lowest_semitones, limits.highest_semitones)});
            const Position length =
                at / 70000 % 2 == 1 ? 64 : 1 + static_cast<Position>(random() % 9000);
            outputFrames += static_cast<double>(length) * changes.back().factor;
            at += length;
        }
        libselebi::Stream stream(settings, limits);
        StreamRig first(stream, sound, std::llround(outputFrames), changes);
        StreamRig second(stream, sound, 30000);
        const std::vector<Position> blocks{1, limits.longest_block, 33};

        const Cost cost = costOf([&] {
            const bool ran = first.run(blocks) && stream.setFactor(99) == SELEBI_INVALID_ARGUMENT;
            stream.reset();
            return ran && stream.writeSilence(stream.room()) == SELEBI_OK && second.run(blocks) &&
                   stream.writeSilence(stream.room()) == SELEBI_OK && stream.available() > 0;
        });
        QVERIFY2(cost.worked, stream.message());
        QCOMPARE(cost.heapCalls, 0);
        QCOMPARE(cost.locks, 0);
        const double level = levelDb(first.output().channel(0));
        QVERIFY(level > -40 && level < 0);
    }
};

SELEBI_SUITE(RealtimeTest)

} // namespace selebi::test

#include "realtime_test.moc"
