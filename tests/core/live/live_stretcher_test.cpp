#include "core/base/message.h"
#include "core/live/live_stretcher.h"
#include "tests/support/drum_pattern.h"
#include "tests/support/stretching.h"
#include "tests/support/suite.h"
#include "tests/support/vowel.h"

#include <QTest>

namespace selebi::test {

class LiveStretcherTest : public QObject {
    Q_OBJECT

    using BeforeBlock = std::function<void(LiveStretcher&, Position pushed, Position pulled)>;

    static AudioBuffer runLive(const LiveSettings& settings, const AudioBuffer& input,
                               Position blockSize, const BeforeBlock& beforeBlock) {
        const auto source = sourceOf(input);
        LiveStretcher live(settings);
        AudioBuffer collected(input.channelCount(), 4 * input.frameCount());
        AudioBuffer block;
        Position pulled = 0;
        const auto drain = [&] {
            block.reset(input.channelCount(), live.available());
            live.pull(block);
            collected.copy(block, {0, block.frameCount()}, pulled);
            pulled += block.frameCount();
        };
        for (Position at = 0; at < input.frameCount(); at += blockSize) {
            beforeBlock(live, at, pulled);
            source->read(Range{at, at + blockSize}.within(source->whole()), block);
            live.push(block);
            drain();
        }
        live.finish();
        drain();
        sourceOf(std::move(collected))->read({0, pulled}, block);
        return block;
    }

private slots:
    void givesTheOfflineSamplesWithinItsLatency_data() {
        QTest::addColumn<QString>("id");
        QTest::addColumn<double>("factor");
        QTest::addColumn<int>("blockSize");
        QTest::newRow("plus x2") << "selebi-plus" << 2.0 << 300;
        QTest::newRow("plus x3.9") << "selebi-plus" << 3.9 << 700;
        QTest::newRow("plus x1") << "selebi-plus" << 1.0 << 4000;
        QTest::newRow("plus x0.6") << "selebi-plus" << 0.6 << 1111;
        QTest::newRow("selebi x1.5") << "selebi" << 1.5 << 2500;
    }

    void givesTheOfflineSamplesWithinItsLatency() {
        QFETCH(const QString, id);
        QFETCH(const double, factor);
        QFETCH(const int, blockSize);
        AudioBuffer input(1, 170000);
        mixInto(input, recording("loop_garzul"));
        std::fill(input.channel(0).begin() + 90000, input.channel(0).end(), 0.0F);
        mixInto(input, dryHits().audio, 80000);
        mixInto(input, vowel(120, 20000), 140000);
        Position overdue = -1000000;
        const AudioBuffer result =
            runLive({.methodId = id.toStdString(), .channelCount = 1, .factor = factor}, input,
                    blockSize, [&](LiveStretcher& live, Position pushed, Position pulled) {
                        const auto answered =
                            static_cast<Position>(static_cast<double>(pulled) / factor);
                        overdue = std::max(overdue, pushed - answered - live.latencyFrames());
                    });
        QVERIFY(result == stretched(id.toStdString(), input, factor));
        VERIFY_BELOW(overdue, 1);
        VERIFY_BELOW(-2048, overdue); // and the latency that it reports is not padded
    }

    void selebiPlusWaitsForTwoWindowsAndAHitsBodyAndSelebiForUnderFive() {
        VERIFY_BELOW(LiveStretcher({.methodId = "selebi", .factor = 2}).latencyFrames(),
                     4.6 * 4096);
        const Settings plain{{{"hit-body", 0}, {"near-voice", 0}, {"natural-noise", 0}}};
        VERIFY_BELOW(LiveStretcher({.settings = plain, .factor = 2}).latencyFrames(), 2.1 * 4096);
        const double pinMs = 5 + methodById("selebi-plus").findParameter("hit-body")->defaultValue;
        for (const double factor : {0.75, 2.0, 4.0, 16.0}) {
            VERIFY_BELOW(LiveStretcher({.factor = factor}).latencyFrames() -
                             LiveStretcher({.settings = plain, .factor = factor}).latencyFrames(),
                         pinMs / 1000 * testRateHz);
        }
    }

    void theFactorChangesWithoutAClick() {
        for (const auto* id : {"selebi-plus", "selebi"}) {
            const AudioBuffer result =
                runLive({.methodId = id, .channelCount = 1, .largestFactor = 2}, tone(441, 60000),
                        5000, [](LiveStretcher& live, Position pushed, Position /*pulled*/) {
                            if (pushed == 20000 || pushed == 40000) {
                                live.setFactor(pushed == 20000 ? 2 : 0.5);
                            }
                        });
            QCOMPARE(result.frameCount(), 20000 + 40000 + 10000);
            const auto samples = result.channel(0);
            for (std::size_t at = 1; at < samples.size(); ++at) {
                VERIFY_BELOW(std::abs(samples[at] - samples[at - 1]), 0.036); // the tone's is 0.031
            }
            VERIFY_BELOW(std::abs(levelDb(samples.subspan(58000, 4000)) + 9.03), 0.2);
        }
    }

    void misuseIsRefused() {
        QVERIFY_THROWS_EXCEPTION(Error, LiveStretcher({.methodId = "hpss"}));
        LiveStretcher live({});
        AudioBuffer block(2, 10);
        QVERIFY_THROWS_EXCEPTION(Error, live.pull(block));
        QVERIFY_THROWS_EXCEPTION(Error, live.push(AudioBuffer(1, 10)));
        QVERIFY_THROWS_EXCEPTION(Error, live.setFactor(0));
    }
};

SELEBI_SUITE(LiveStretcherTest)

} // namespace selebi::test

#include "live_stretcher_test.moc"
