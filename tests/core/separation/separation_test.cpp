#include "core/separation/separation.h"
#include "tests/support/signals.h"
#include "tests/support/suite.h"

#include <QTest>

namespace selebi::test {

class SeparationTest : public QObject {
    Q_OBJECT

    static constexpr MedianSettings medians{2048, 512, 11, 11};

    static AudioBuffer samplesOf(const SharedSource& source, Range range) {
        AudioBuffer audio;
        source->read(range, audio);
        return audio;
    }

private slots:
    void mediansSpanWhatThePapersSay() {
        const MedianSettings hpss = medianSettings(1024, 256, 0.128, 237, 22050);
        QCOMPARE(hpss.timeFrames, 11);
        QCOMPARE(hpss.frequencyBins, 11);
        QCOMPARE(medianSettings(4096, 256, 0.2, 500, 44100).frequencyBins, 47);
    }

    void rampIsASquaredSineEitherWay() {
        QCOMPARE((MaskRamp{0.7F, 0.8F}(0.69F)), 0.0F);
        QCOMPARE((MaskRamp{0.7F, 0.8F}(0.81F)), 1.0F);
        VERIFY_BELOW(std::abs(MaskRamp{0.7F, 0.8F}(0.725F) - 0.1464), 1e-3);
        VERIFY_BELOW(std::abs(MaskRamp{0.8F, 0.7F}(0.725F) - 0.8536), 1e-3);
    }

    void partsAToneFromAClick() {
        const SharedSource held = sourceOf(tone(1000, 40000, testRateHz, 0.1));
        const SharedSource click = sourceOf(clicks(40000, {20000}));
        AudioBuffer mix = samplesOf(held, held->whole());
        mixInto(mix, samplesOf(click, click->whole()));
        const Separation parts = separate(sourceOf(mix), medians, {}, 1);
        const Range middle{15000, 25000};
        VERIFY_BELOW(errorDb(samplesOf(held, middle), samplesOf(parts.masked, middle)), -30);
        VERIFY_BELOW(errorDb(samplesOf(click, middle), samplesOf(parts.rest, middle)), -15);
    }

    void oppositeMasksAddUpToTheSource() {
        const SharedSource source = sourceOf(noise(20000));
        AudioBuffer sum =
            samplesOf(separate(source, medians, {0.4F, 0.6F}, 1).masked, source->whole());
        mixInto(sum, samplesOf(separate(source, medians, {0.6F, 0.4F}, 1).masked, source->whole()));
        VERIFY_BELOW(errorDb(samplesOf(source, source->whole()), sum), -100);
    }

    void samplesDoNotDependOnWhatWasReadBefore() {
        // Enough channels that the cache cannot hold it all.
        const SharedSource source = sourceOf(noise(80000, 32), 8000);
        const MedianSettings brief{384, 192, 3, 3};
        const SharedSource masked = separate(source, brief, {}, 2).masked;
        const AudioBuffer early = samplesOf(masked, {100, 7000});
        samplesOf(masked, source->whole());
        QVERIFY(samplesOf(masked, {100, 7000}) == early);
        QVERIFY(samplesOf(separate(source, brief, {}, 1).masked, {100, 7000}) == early);
    }
};

SELEBI_SUITE(SeparationTest)

} // namespace selebi::test

#include "separation_test.moc"
