#include "core/audio/streams.h"
#include "tests/support/paper_error.h"
#include "tests/support/stretching.h"
#include "tests/support/suite.h"

#include <QTest>

#include <complex>
#include <numbers>

namespace selebi::test {
namespace {

/// The level of the test tones, whose amplitude is 0.5.
const double toneDb = 10 * std::log10(0.125);

AudioBuffer toneWithHits(Position frameCount, int channelCount) {
    AudioBuffer mix(channelCount, frameCount);
    mixInto(mix, tone(330, frameCount), 0, 0.3F);
    for (Position at = 3000; at < frameCount; at += 7000) {
        mixInto(mix, noise(600), at, 3);
    }
    return mix;
}

bool isFinite(const AudioBuffer& audio) {
    for (int channel = 0; channel < audio.channelCount(); ++channel) {
        const auto samples = audio.channel(channel);
        if (!std::all_of(samples.begin(), samples.end(),
                         [](float x) { return std::isfinite(x); })) {
            return false;
        }
    }
    return true;
}

/// What is left of a stretch of sound once the tone at `hz` is taken out, relative to all of it.
double impurityDb(std::span<const float> samples, double hz, int sampleRateHz) {
    std::complex<double> sum;
    const double step = 2 * std::numbers::pi * hz / sampleRateHz;
    for (std::size_t at = 0; at < samples.size(); ++at) {
        sum += std::polar<double>(1, step * static_cast<double>(at)) * double{samples[at]};
    }
    const double tonePower = 2 * std::norm(sum / static_cast<double>(samples.size()));
    const double share = tonePower / std::pow(10, levelDb(samples) / 10);
    return 10 * std::log10(std::max(1 - share, 1e-12));
}

/// Where the energy in a range is centred.
double centreOfEnergy(std::span<const float> samples, Range range) {
    double moment = 0;
    double energy = 0;
    for (Position at = range.begin; at < range.end; ++at) {
        energy += samples[at] * samples[at];
        moment += samples[at] * samples[at] * static_cast<double>(at);
    }
    return moment / energy;
}

/// Fifteen hours of 441 Hz, swelling once a second.
class LongSource final : public AudioSource {
public:
    [[nodiscard]] int sampleRateHz() const override { return testRateHz; }
    [[nodiscard]] int channelCount() const override { return 1; }
    [[nodiscard]] Position frameCount() const override { return Position{15} * 3600 * testRateHz; }

    void read(Range range, AudioBuffer& block) const override {
        block.reset(1, range.length());
        const Range present = range.within(whole());
        for (Position at = present.begin; at < present.end; ++at) {
            const double angle =
                2 * std::numbers::pi * static_cast<double>(at % testRateHz) / testRateHz;
            block.channel(0)[at - range.begin] =
                static_cast<float>((1 - std::cos(angle)) / 4 * std::sin(441 * angle));
        }
    }
};

} // namespace

/// What users of other stretchers report going wrong. Every method passes every row.
class RightResultsTest : public QObject {
    Q_OBJECT

    static const Method& method() {
        QFETCH_GLOBAL(const QString, id);
        return methodById(id.toStdString());
    }
    static AudioBuffer run(AudioBuffer audio, double factor, int sampleRateHz = testRateHz) {
        return stretched(method().id, std::move(audio), factor, sampleRateHz);
    }

private slots:
    void initTestCase_data() {
        QTest::addColumn<QString>("id");
        for (const Method& each : allMethods()) {
            const std::string id(each.id);
            QTest::newRow(id.c_str()) << QString::fromStdString(id);
        }
    }

    void lengthIsExact() {
        for (const Position frames : {0, 1, 37, 300, 5001}) {
            for (const double factor : {0.1, 0.75, 1.5, 3.3, frames > 300 ? 2.0 : 32.0}) {
                const AudioBuffer result = run(noise(frames), factor);
                QCOMPARE(result.frameCount(), std::llround(static_cast<double>(frames) * factor));
                QVERIFY(isFinite(result));
            }
        }
    }

    void factorOneGivesTheInputBack() {
        const AudioBuffer input = toneWithHits(20000, 2);
        QVERIFY(run(input, 1) == input);
    }

    /// stretch() copies at a factor of 1, so this goes round it.
    void atFactorOneTheMethodItselfRebuildsTheInput() {
        const AudioBuffer input = toneWithHits(40000, 2);
        const AudioBuffer rebuilt = pullFrames(*method().start(jobFor(input, 1), 0), 2, 40000);
        const std::string_view id = method().id;
        if (id == "nspv" || id == "fuzzy" || id == "stn") { // these make new phases at any factor
            VERIFY_BELOW(paperError(input, rebuilt, {0, 40000}), id == "nspv" ? 0.3 : 0.1);
        } else { // SELEBI+'s bands cross only nearly flat, and its filters are not perfect
            VERIFY_BELOW(errorDb(input, rebuilt), id == "selebi-plus" ? -60 : -120);
        }
    }

    void silenceStaysExactlySilent() {
        QVERIFY(run(AudioBuffer(2, 9000), 2) == AudioBuffer(2, 18000));
        QVERIFY(run(AudioBuffer(1, 9000), 0.5) == AudioBuffer(1, 4500));
    }

    /// Working on them would be many times slower on some processors.
    void denormalSamplesCountAsSilence() {
        AudioBuffer input(1, 9000);
        mixInto(input, noise(9000), 0, 1e-38F);
        QVERIFY(input != AudioBuffer(1, 9000));
        QVERIFY(run(input, 2) == AudioBuffer(1, 18000));
    }

    void extremeSamplesGiveNoNan() {
        for (const float gain : {1e-38F, 1e-20F, 1e6F}) {
            AudioBuffer input(1, 12000);
            mixInto(input, clicks(12000, {0, 5000, 11999}), 0, gain);
            mixInto(input, noise(3000), 7000, gain);
            QVERIFY(isFinite(run(input, 1.7)));
        }
    }

    void toneKeepsItsLevelAtBothEnds() {
        const int edge = testRateHz / 50;
        for (const double hz : {100.0, 1234.5}) {
            for (const double factor : {0.25, 0.75, 2.0, 4.0}) {
                const AudioBuffer result = run(tone(hz, 20011), factor);
                VERIFY_BELOW(std::abs(levelDb(result.channel(0).first(edge)) - toneDb), 2);
                VERIFY_BELOW(std::abs(levelDb(result.channel(0).last(edge)) - toneDb), 2);
            }
        }
    }

    void bassKeepsItsLevel() {
        for (const double factor : {0.5, 0.8, 1.5, 2.0, 4.0}) {
            const AudioBuffer result = run(tone(70, 30000), factor);
            VERIFY_BELOW(std::abs(levelDb(result.channel(0)) - toneDb), 0.5);
        }
    }

    void silentChannelStaysSilent() {
        AudioBuffer input = toneWithHits(20000, 3);
        std::fill(input.channel(1).begin(), input.channel(1).end(), 0.0F);
        const AudioBuffer result = run(input, 1.5);
        QVERIFY(std::isinf(levelDb(result.channel(1))));
        VERIFY_BELOW(-30, levelDb(result.channel(2)));
    }

    void oppositePolarityStaysAtFullLevel() {
        AudioBuffer input = toneWithHits(20000, 2);
        const double inPhaseDb = levelDb(run(input, 2).channel(0));
        for (float& sample : input.channel(1)) {
            sample = -sample;
        }
        const AudioBuffer result = run(input, 2);
        std::vector<float> sum(result.frameCount());
        std::transform(result.channel(0).begin(), result.channel(0).end(),
                       result.channel(1).begin(), sum.begin(), std::plus());
        VERIFY_BELOW(levelDb(sum), inPhaseDb - 90);
        VERIFY_BELOW(std::abs(levelDb(result.channel(0)) - inPhaseDb), 0.1);
    }

    void oneChannelComesOutLikeTwoEqualOnes() {
        AudioBuffer mono(1, 30000);
        mixInto(mono, toneWithHits(15000, 1), 9000);
        AudioBuffer stereo(2, mono.frameCount());
        mixInto(stereo, mono);
        for (const double factor : {0.75, 2.0, 2.6}) {
            const AudioBuffer expected = run(stereo, factor);
            AudioBuffer actual(2, expected.frameCount());
            mixInto(actual, run(mono, factor));
            // The phases that STN's sines start with come from rounding noise before the tone.
            VERIFY_BELOW(errorDb(expected, actual), method().id == "stn" ? -6 : -60);
        }
    }

    void takesThirtyTwoChannels() {
        const AudioBuffer result = run(noise(3000, 32), 1.5, 8000);
        QCOMPARE(result.channelCount(), 32);
        VERIFY_BELOW(-26, levelDb(result.channel(31)));
    }

    void copesWithTheLowestSampleRate() {
        for (const double factor : {0.1, 1.5, 32.0}) {
            const AudioBuffer result = run(tone(100, 1500, 1000), factor, 1000);
            VERIFY_BELOW(std::abs(levelDb(result.channel(0)) - toneDb), 2);
        }
    }

    void toneStaysPureAtEverySampleRate() {
        for (const int rate : {8000, 22050, 48000, 96000, 384000}) {
            const AudioBuffer result = run(tone(440, rate * 3 / 10, rate), 1.5, rate);
            const auto middle = result.channel(0).subspan(rate / 5, rate / 10);
            VERIFY_BELOW(std::abs(levelDb(middle) - toneDb), 0.2);
            VERIFY_BELOW(impurityDb(middle, 440, rate), -25);
        }
    }

    void nothingDriftsOrDecaysThroughALongStream() {
        constexpr int rate = 8000;
        const AudioBuffer result = run(tone(440, 40 * rate, rate), 1.3, rate);
        const auto late = result.channel(0).subspan(50 * rate, rate / 10);
        VERIFY_BELOW(std::abs(levelDb(late) - toneDb), 0.2);
        VERIFY_BELOW(impurityDb(late, 440, rate), -25);
    }

    void timingHoldsPastTwoBillionFrames() {
        const auto source = std::make_shared<LongSource>();
        const StretchJob job{source, TimeMap::constant(source->frameCount(), 1.37)};
        const Position trough = source->frameCount() - 10 * testRateHz;
        const Range swell{job.timeMap.outputPosition(trough),
                          job.timeMap.outputPosition(trough + testRateHz)};
        AudioBuffer result(1, swell.length());
        startStretch(method(), job, swell.begin)->pull(result);
        const double middle = static_cast<double>(swell.length()) / 2;
        VERIFY_BELOW(std::abs(centreOfEnergy(result.channel(0), {0, swell.length()}) - middle),
                     0.005 * testRateHz);
        VERIFY_BELOW(std::abs(levelDb(result.channel(0)) - 10 * std::log10(3.0 / 64)), 0.3);
    }

    void followsATimeMap() {
        StretchJob job = jobFor(clicks(40000, {10000, 30000}), 1);
        job.timeMap = TimeMap::through(std::vector<TimePoint>{{20000, 30000}, {40000, 46000}});
        const AudioBuffer result = stretch(method(), job);
        QCOMPARE(result.frameCount(), 46000);
        VERIFY_BELOW(std::abs(centreOfEnergy(result.channel(0), {0, 26000}) - 15000), 220);
        VERIFY_BELOW(std::abs(centreOfEnergy(result.channel(0), {26000, 46000}) - 38000), 220);
    }

    void samplesDependOnNeitherBlockSizeNorThreads() {
        for (const auto& [factor, channelCount] : {std::pair{0.7, 2}, {2.0, 2}, {1.3, 1}}) {
            StretchJob job = jobFor(toneWithHits(45000, channelCount), factor);
            const AudioBuffer whole = stretch(method(), job);
            for (const auto& [blockSize, threadCount] : {std::pair{61, 1}, {5000, 3}}) {
                job.threadCount = threadCount;
                const auto stream = startStretch(method(), job);
                AudioBuffer joined(channelCount, whole.frameCount());
                AudioBuffer block(channelCount, blockSize);
                for (Position at = 0; at < whole.frameCount(); at += blockSize) {
                    stream->pull(block);
                    joined.copy(block, Range{0, blockSize}.within({0, whole.frameCount() - at}),
                                at);
                }
                QVERIFY(joined == whole);
            }
        }
    }

    void plansAgreeHoweverTheRangeIsCut() {
        const StretchJob job = jobFor(toneWithHits(45000, 1), 2.3);
        const MethodPlan whole = method().plan(job, {0, 45000});
        QVERIFY(!whole.bands.empty());
        std::vector<std::vector<Frame>> joined(whole.bands.size());
        for (Position at = 0; at < 45000; at += 9000) {
            const MethodPlan part = method().plan(job, {at, at + 9000});
            for (std::size_t band = 0; band < joined.size(); ++band) {
                const auto& frames = part.bands[band].frames;
                joined[band].insert(joined[band].end(), frames.begin(), frames.end());
            }
        }
        for (std::size_t band = 0; band < joined.size(); ++band) {
            QVERIFY(joined[band] == whole.bands[band].frames);
        }
    }
};

SELEBI_SUITE(RightResultsTest)

} // namespace selebi::test

#include "right_results_test.moc"
