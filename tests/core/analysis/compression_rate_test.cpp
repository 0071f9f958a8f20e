#include "core/analysis/compression_rate.h"
#include "core/analysis/prominent_peaks.h"
#include "tests/support/drum_pattern.h"
#include "tests/support/signals.h"
#include "tests/support/suite.h"

#include <QTest>

namespace selebi::test {

class CompressionRateTest : public QObject {
    Q_OBJECT

    static std::vector<Event> eventsIn(AudioBuffer audio, const DetectionSettings& settings = {}) {
        const auto source = sourceOf(std::move(audio));
        return findCompressionRate(*source, settings, source->whole()).events;
    }

    static float mpdAt(AudioBuffer audio, std::size_t bin) {
        float mpd = -9;
        visitPercussiveColumns(*sourceOf(std::move(audio)), 4096, {10240, 10241},
                               [&](const PercussiveColumn& column) { mpd = column.mpd[bin]; });
        return mpd;
    }

private slots:
    void mpdIsZeroForASinusoidAndOneForAnImpulse() {
        VERIFY_BELOW(std::abs(mpdAt(tone(1000, 20000), 93)), 0.01);
        VERIFY_BELOW(std::abs(mpdAt(clicks(20000, {10700}), 500) - 1), 0.01);
    }

    void clicksAreFoundToTheSampleAtFullRate() {
        QVERIFY(eventsIn(clicks(40000, {0, 12345, 30001})) ==
                (std::vector<Event>{{0, 1}, {12345, 1}, {30001, 1}}));
    }

    void silenceHasNoEventsAndAToneOnlyItsStart() {
        QVERIFY(eventsIn(AudioBuffer(1, 30000)).empty());
        for (const Event& event : eventsIn(tone(440, 30000))) {
            VERIFY_BELOW(event.position, 130);
        }
    }

    void dryHitsAreFoundWithinThreeMilliseconds() {
        const DrumPattern pattern = dryHits();
        std::vector<Event> events = eventsIn(pattern.audio);
        // One kick has a weak second event in its decay.
        VERIFY_BELOW(std::erase_if(events, [](const Event& event) { return event.rate < 0.6; }), 2);
        QCOMPARE(events.size(), pattern.attacks.size());
        for (std::size_t index = 0; index < events.size(); ++index) {
            VERIFY_BELOW(std::abs(events[index].position - pattern.attacks[index]),
                         0.003 * testRateHz);
        }
    }

    void aQuietCopyHasTheSameEvents() {
        const std::vector<Event> loud = eventsIn(dryHits(0.5F).audio);
        const std::vector<Event> quiet = eventsIn(dryHits(0.5F / 31.6F).audio);
        QCOMPARE(quiet.size(), loud.size());
        for (std::size_t index = 0; index < loud.size(); ++index) {
            QCOMPARE(quiet[index].position, loud[index].position);
            VERIFY_BELOW(std::abs(quiet[index].rate - loud[index].rate), 0.001);
        }
    }

    void rangesGiveWhatTheWholeFileGives() {
        const auto source = sourceOf(recording("loop_breakbeat"));
        const CompressionRate whole = findCompressionRate(*source, {}, source->whole());
        VERIFY_BELOW(5, whole.events.size());
        std::vector<Event> events;
        std::vector<float> ratio;
        for (Position at = 0; at < source->frameCount(); at += 7001) {
            const auto part =
                findCompressionRate(*source, {}, Range{at, at + 7001}.within(source->whole()));
            events.insert(events.end(), part.events.begin(), part.events.end());
            ratio.insert(ratio.end(), part.ratio.begin(), part.ratio.end());
        }
        QVERIFY(events == whole.events);
        QCOMPARE(ratio, whole.ratio);
    }

    void prominenceCountsAndHeightDoesNot() {
        const std::vector<float> curve{0, 0.2F, 0, 0.9F, 0.85F, 1, 1, 1, 0.5F, 0.5F};
        const auto peaks = findProminentPeaks(curve, 0.1, 8);
        QCOMPARE(peaks.size(), 2U);
        QCOMPARE(peaks[0].index, 1);
        QCOMPARE(peaks[1].index, 6);
        QCOMPARE(peaks[1].base, 0.5F);
    }

    void editsReplaceWhatIsDetectedNearThem() {
        const std::vector<Event> detected{{1000, 0.5}, {5000, 0.6}, {9000, 0.7}};
        const std::vector<EventEdit> edits{
            {1100, {7000, 0.9}}, {5000, {}, true}, {200, {200, 1, false}}};
        QVERIFY(applyEdits(detected, edits, {0, 10000}, testRateHz) ==
                (std::vector<Event>{{200, 1, false, true}, {7000, 0.9, true, true}, {9000, 0.7}}));
    }
};

SELEBI_SUITE(CompressionRateTest)

} // namespace selebi::test

#include "compression_rate_test.moc"
