#include "core/simd/kernels.h"
#include "core/transform/nsdgt.h"
#include "tests/support/drum_pattern.h"
#include "tests/support/paper_error.h"
#include "tests/support/stretching.h"
#include "tests/support/suite.h"

#include <QTest>

#include <complex>
#include <numbers>

#include <numeric>

namespace selebi::test {
namespace {

/// Of one second of sound.
double powerAtHz(std::span<const float> second, int hz) {
    const auto count = static_cast<double>(second.size());
    const auto step = std::polar(1.0, 2 * std::numbers::pi * hz / count);
    std::complex<double> sum;
    for (const double sample : second) {
        sum = sum * step + sample;
    }
    return 2 * std::norm(sum / count);
}

/// The level of a click's leakage from 40 to 3 ms ahead of it, with a tone of 441 Hz combed out.
double preEchoOverToneDb(std::string_view id, double factor) {
    AudioBuffer mix = tone(441, 40000, testRateHz, 0.1);
    mixInto(mix, clicks(40000, {20000}));
    const AudioBuffer result = stretched(id, mix, factor);
    const auto early = result.channel(0).subspan(std::llround(20000 * factor) - 1764, 1632);
    std::vector<float> combed(early.size() - 100);
    std::transform(early.begin() + 100, early.end(), early.begin(), combed.begin(), std::minus());
    return levelDb(combed);
}

/// The standard deviation of a spectrogram in dB: 5.57 for white noise, and more if it rings.
double spreadDb(const AudioBuffer& audio, int windowLength) {
    Nsdgt transform(windowLength);
    Spectra spectra;
    std::vector<float> power(transform.binCount());
    double sum = 0;
    double squares = 0;
    double count = 0;
    for (Position at = windowLength; at + windowLength < audio.frameCount(); at += windowLength) {
        transform.analyse(audio, 0, {at, at, windowLength}, spectra);
        simd::power(spectra, power);
        for (const float value : std::span(power).subspan(4, power.size() - 8)) {
            sum += 10 * std::log10(value);
            squares += std::pow(10 * std::log10(value), 2);
            ++count;
        }
    }
    return std::sqrt(squares / count - std::pow(sum / count, 2));
}

double correlation(std::span<const float> a, std::span<const float> b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0) / static_cast<double>(a.size()) /
           std::pow(10, (levelDb(a) + levelDb(b)) / 20);
}

} // namespace

/// Each rival method does what its paper is known for.
class RivalClaimsTest : public QObject {
    Q_OBJECT

private slots:
    void hpssLeaksLessAheadOfAClickThanPv() {
        VERIFY_BELOW(preEchoOverToneDb("hpss", 1.5), preEchoOverToneDb("pv", 1.5) - 10);
    }

    void dialgaHalvesTheImpulseErrorOfPvdr() {
        const Method& dialga = methodById("dialga");
        for (const auto& [factor, at] : factorsAndClickPositions()) {
            const AudioBuffer ideal =
                clicks(std::llround(6000 * factor), {std::llround(factor * at)});
            const auto errorOf = [&](const AudioBuffer& result) {
                return paperError(ideal, result, {0, ideal.frameCount()});
            };
            StretchJob job = jobFor(clicks(6000, {at}), factor, paperRateHz);
            const double limit = errorOf(stretch(methodById("pvdr"), job)) / 2;
            for (const int phase : {0, 1}) {
                job.settings.set(*dialga.findParameter("phase"), phase);
                VERIFY_BELOW(errorOf(stretch(dialga, job)), limit);
            }
        }
    }

    void nspvClimbsItsLadderAndLeavesOnsetsUnstretched() {
        const StretchJob job = jobFor(clicks(200000, {30000, 45000, 47500, 150000}), 1.5);
        const MethodPlan plan = methodById("nspv").plan(job, job.source->whole());
        const std::vector<Frame>& frames = plan.bands.front().frames;
        QCOMPARE(plan.pins.size(), 4U);
        for (std::size_t index = 1; index < frames.size(); ++index) {
            const Frame& before = frames[index - 1];
            const Frame& frame = frames[index];
            const auto [shorter, longer] = std::minmax(before.windowLength, frame.windowLength);
            QVERIFY(longer == shorter || longer == 2 * shorter);
            const Position hop = frame.output - before.output;
            QVERIFY(hop > 0 && hop <= shorter * (longer == shorter ? 4 : 5) / 6 + 1);
            if (before.source == 30000 || frame.source == 150000) {
                QCOMPARE(shorter, 256);
                QCOMPARE(frame.source - before.source, hop);
            }
        }
        const AudioBuffer result = stretch(methodById("nspv"), job);
        VERIFY_BELOW(std::abs(result.channel(0)[45000] - 1), 0.1);
    }

    void nspvKeepsTwoSteadyBassNotesAtAnySampleRate() {
        for (const int rate : {8000, 44100, 48000, 192000}) {
            for (const auto& [lowHz, highHz] : {std::pair{55, 82}, {65, 98}}) {
                AudioBuffer notes = tone(lowHz, rate * 3 / 2, rate, 0.25);
                mixInto(notes, tone(highHz, notes.frameCount(), rate, 0.25));
                const StretchJob job = jobFor(notes, 1.5, rate);
                QCOMPARE(
                    findEvents(methodById("nspv"), job, {rate / 10, notes.frameCount()}).size(),
                    0U);
                const AudioBuffer result = stretch(methodById("nspv"), job);
                const auto second = result.channel(0).subspan(rate / 2, rate);
                double kept = 0;
                for (const int hz : {lowHz, highHz}) {
                    for (int near = hz - 2; near <= hz + 2; ++near) {
                        kept += powerAtHz(second, near);
                    }
                }
                VERIFY_BELOW(0.97, kept / std::pow(10, levelDb(second) / 10));
            }
        }
    }

    void nspvHasARedundancyOfAboutThree() {
        const StretchJob job = jobFor(dryHits().audio, 1.5);
        const MethodPlan plan = methodById("nspv").plan(job, job.source->whole());
        double channels = 0;
        for (const Frame& frame : plan.bands.front().frames) {
            channels += std::max(frame.windowLength, 2048);
        }
        VERIFY_BELOW(std::abs(channels / static_cast<double>(job.source->frameCount()) - 3), 0.6);
    }

    void fuzzyLeaksLessAheadOfAClickThanPv() {
        for (const double factor : {1.5, 2.0}) {
            VERIFY_BELOW(preEchoOverToneDb("fuzzy", factor), preEchoOverToneDb("pv", factor) - 10);
        }
    }

    void stnPlacesAClickUnstretched() {
        VERIFY_BELOW(errorDb(clicks(80000, {40000}), stretched("stn", clicks(20000, {10000}), 4)),
                     -40);
    }

    void stnKeepsTheLevelAndTextureOfNoise() {
        const AudioBuffer input = noise(40000);
        for (const double factor : {0.75, 2.0, 8.0}) {
            const AudioBuffer result = stretched("stn", input, factor);
            VERIFY_BELOW(std::abs(levelDb(result.channel(0)) - levelDb(input.channel(0))), 0.5);
            for (const int windowLength : {256, 2048, 8192}) {
                VERIFY_BELOW(std::abs(spreadDb(result, windowLength) - 5.57), 0.5);
            }
        }
    }

    void stnKeepsTheBalanceAndCoherenceOfNoise() {
        AudioBuffer input = noise(40000, 2);
        for (Position at = 0; at < input.frameCount(); ++at) {
            input.channel(1)[at] = 0.3F * input.channel(0)[at] + 0.4F * input.channel(1)[at];
        }
        const AudioBuffer result = stretched("stn", input, 3);
        VERIFY_BELOW(std::abs(levelDb(result.channel(0)) - levelDb(result.channel(1)) - 6.02), 0.3);
        VERIFY_BELOW(std::abs(correlation(result.channel(0), result.channel(1)) - 0.6), 0.06);
    }
};

SELEBI_SUITE(RivalClaimsTest)

} // namespace selebi::test

#include "rival_claims_test.moc"
