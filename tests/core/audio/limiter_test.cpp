#include "core/audio/interleave.h"
#include "core/audio/levels.h"
#include "core/audio/limiter.h"
#include "tests/support/signals.h"
#include "tests/support/suite.h"

#include <QTest>

#include <ebur128.h>

namespace selebi::test {
namespace {

constexpr double testCeilingDb = -0.3;

Limiter limiterOf(const AudioBuffer& audio, int rateHz = testRateHz,
                  std::vector<Range> loops = {}) {
    return {streamOf(sourceOf(audio, rateHz)),
            {rateHz, audio.channelCount(), audio.frameCount(), testCeilingDb, std::move(loops)}};
}

AudioBuffer limited(const AudioBuffer& audio, int rateHz = testRateHz,
                    std::vector<Range> loops = {}) {
    Limiter limiter = limiterOf(audio, rateHz, std::move(loops));
    return pullFrames(limiter, audio.channelCount(), audio.frameCount());
}

/// By libebur128.
double meteredTruePeakDb(const AudioBuffer& audio) {
    ebur128_state* meter = ebur128_init(audio.channelCount(), testRateHz, EBUR128_MODE_TRUE_PEAK);
    std::vector<float> frames;
    interleave(audio, frames);
    ebur128_add_frames_float(meter, frames.data(), audio.frameCount());
    double largest = 0;
    for (int channel = 0; channel < audio.channelCount(); ++channel) {
        double peak = 0;
        ebur128_true_peak(meter, channel, &peak);
        largest = std::max(largest, peak);
    }
    ebur128_destroy(&meter);
    return 20 * std::log10(largest);
}

AudioBuffer loudened(const AudioBuffer& sound, Position frameCount, float gain) {
    AudioBuffer loud(1, frameCount);
    mixInto(loud, sound, 0, gain);
    return loud;
}

} // namespace

class LimiterTest : public QObject {
    Q_OBJECT

private slots:
    void keepsTruePeaksUnderFullScale() {
        // A quarter of the sample rate, sampled half way up: no sample is over, but the wave is.
        AudioBuffer between(1, 20000);
        for (Position at = 0; at < between.frameCount(); ++at) {
            between.channel(0)[at] = at % 4 < 2 ? 0.9F : -0.9F;
        }
        for (const AudioBuffer& loud :
             {between, loudened(noise(20000), 20000, 8), loudened(noise(20000), 20000, 1000),
              loudened(recording("loop_amen"), 40000, 3),
              loudened(clicks(9000, {0, 4095, 8999}), 9000, 4)}) {
            VERIFY_BELOW(1, meteredTruePeakDb(loud));
            const AudioBuffer result = limited(loud);
            VERIFY_BELOW(meteredTruePeakDb(result), 0);
            VERIFY_BELOW(-0.8, meteredTruePeakDb(result));
            VERIFY_BELOW(20 * std::log10(peakIn(result)), testCeilingDb + 0.001);
        }
    }

    void changesOnlyTheMomentOfAPeakAndEveryChannelAlike() {
        for (const int rate : {1000, 8000, 44100, 192000}) {
            for (const Position at : {rate / 10, rate / 7}) {
                AudioBuffer input = noise(rate / 4, 2);
                input.channel(0)[at] = 2;
                const AudioBuffer result = limited(input, rate);
                const Range near = Range{at, at}.widened(rate / 25);
                for (Position frame = 0; frame < input.frameCount(); ++frame) {
                    const float gain = result.channel(0)[frame] / input.channel(0)[frame];
                    QVERIFY(near.contains(frame) || gain == 1);
                    QVERIFY(std::abs(result.channel(1)[frame] - gain * input.channel(1)[frame]) <
                            1e-6F);
                }
                VERIFY_BELOW(std::abs(result.channel(0)[at] - 0.96), 0.01);
            }
        }
    }

    void turnsBassDownWithoutDistortingIt() {
        for (const double hz : {20.0, 41.0, 110.0}) {
            const AudioBuffer result = limited(tone(hz, 30000, testRateHz, 1.6));
            const AudioBuffer clean = tone(hz, 30000, testRateHz, std::pow(10, testCeilingDb / 20));
            AudioBuffer middle = clean;
            middle.copy(result, {5000, 25000}, 5000);
            VERIFY_BELOW(errorDb(clean, middle), -80);
        }
    }

    void givesTheSameSamplesForAnyBlockSizeAndReportsThem() {
        const AudioBuffer loud = loudened(recording("loop_amen"), 30000, 2);
        const AudioBuffer whole = limited(loud);
        Limiter limiter = limiterOf(loud);
        AudioBuffer joined(1, loud.frameCount());
        for (Position at = 0; at < loud.frameCount(); at += 75) {
            joined.copy(pullFrames(limiter, 1, 75), {0, 75}, at);
        }
        QVERIFY(joined == whole);
        const LimiterReport report = limiter.report();
        QCOMPARE(report.peak, peakIn(loud));
        VERIFY_BELOW(std::abs(report.deepestCutDb + testCeilingDb - meteredTruePeakDb(loud)), 0.2);
        VERIFY_BELOW(
            std::abs(levelDb(loud.channel(0)) - levelDb(whole.channel(0)) - report.levelLossDb),
            0.001);
    }

    void givesALoopTheSameGainAtBothEnds() {
        const Range loop{5000, 15000};
        for (const Position peakAt : {loop.begin + 20, loop.end - 150}) {
            AudioBuffer input(1, 20000);
            std::ranges::fill(input.channel(0), 0.5F);
            input.channel(0)[peakAt] = 2;
            const auto step = [&](const AudioBuffer& audio) {
                return std::abs(audio.channel(0)[loop.end - 1] - audio.channel(0)[loop.begin]);
            };
            VERIFY_BELOW(0.1, step(limited(input)));
            const AudioBuffer result = limited(input, testRateHz, {loop});
            VERIFY_BELOW(step(result), 0.005);
            VERIFY_BELOW(peakIn(result), 0.967);
        }
    }
};

SELEBI_SUITE(LimiterTest)

} // namespace selebi::test

#include "limiter_test.moc"
