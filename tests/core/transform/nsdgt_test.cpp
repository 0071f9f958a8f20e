#include "core/transform/nsdgt.h"
#include "core/transform/overlap_add.h"
#include "tests/support/instruction_sets.h"
#include "tests/support/signals.h"
#include "tests/support/suite.h"

#include <QTest>

#include <numbers>
#include <random>

namespace selebi::test {

class NsdgtTest : public QObject {
    Q_OBJECT

    static AudioBuffer roundTrip(const AudioBuffer& input, std::span<const Frame> plan,
                                 int fftSize) {
        const auto source = sourceOf(input);
        Nsdgt transform(fftSize);
        OverlapAdd sum(input.channelCount(), 0);
        AudioBuffer audio;
        AudioBuffer grain;
        Spectra spectra;
        for (const Frame& frame : plan) {
            source->read(frame.sourceRange(), audio);
            transform.analyse(audio, frame.sourceRange().begin, frame, spectra);
            transform.synthesise(spectra, frame, grain);
            sum.add(grain, frame);
        }
        AudioBuffer output(input.channelCount(), input.frameCount());
        sum.take(output);
        return output;
    }

private slots:
    void initTestCase_data() { listInstructionSets(); }
    void init() { useInstructionSet(); }

    void theFftAgreesWithItsDefinition() {
        std::mt19937 random(1);
        std::normal_distribution<float> noise;
        for (const int size : {2, 4, 6, 16, 50, 96, 1024, 6144, 8192, 12288, 32768}) {
            AlignedVector<float> samples(size);
            std::ranges::generate(samples, [&] { return noise(random); });
            Spectrum bins;
            Fft(size).forward(samples, bins);
            for (const int bin : {0, 1, size / 7, size / 4, size / 3, size / 2 - 1, size / 2}) {
                std::complex<double> sum;
                for (int at = 0; at < size; ++at) {
                    sum += double{samples[at]} *
                           std::polar(1.0, -2 * std::numbers::pi * bin * at / size);
                }
                VERIFY_BELOW(std::abs(Complex(sum) - bins[bin]), 2e-6 * std::sqrt(size));
            }
            AlignedVector<float> back;
            Fft(size).inverse(bins, back);
            for (int at = 0; at < size; ++at) {
                VERIFY_BELOW(std::abs(back[at] / static_cast<float>(size) - samples[at]), 3e-6);
            }
        }
    }

    void aPromisedReachChangesNoSample() {
        for (const int size : {1024, 8192, 12288, 16384}) {
            for (const int reach : {1, 511, 512}) {
                const AudioBuffer sound = noise(size, 1);
                const AlignedVector<float> dense(sound.channel(0).begin(), sound.channel(0).end());
                AlignedVector<float> padded = dense;
                std::fill(padded.begin() + reach, padded.end() - reach, 0.0F);
                const Fft fft(size);
                Spectrum expected;
                Spectrum bins;
                fft.forward(padded, expected);
                fft.forward(dense, bins); // leaves its traces in the scratch
                fft.forward(padded, bins, reach);
                QVERIFY(bins == expected);

                AlignedVector<float> whole;
                AlignedVector<float> ends;
                fft.inverse(expected, whole);
                fft.inverse(bins, ends, reach);
                QVERIFY(std::equal(ends.begin(), ends.begin() + reach, whole.begin()));
                QVERIFY(std::equal(ends.end() - reach, ends.end(), whole.end() - reach));
            }
        }
    }

    void dgtReconstructs() {
        const AudioBuffer input = noise(20000, 2);
        std::vector<Frame> plan;
        for (Position at = 0; at < 21000; at += 256) {
            plan.push_back({at, at, 1024});
        }
        VERIFY_BELOW(errorDb(input, roundTrip(input, plan, 1024)), -120);
    }

    void randomPlansReconstruct() {
        for (unsigned seed = 0; seed < 40; ++seed) {
            std::mt19937 random(seed);
            const auto between = [&](int least, int most) {
                return std::uniform_int_distribution(least, most)(random);
            };
            const int fftSize = fastFftSize(between(64, 6000));
            const AudioBuffer input = noise(12000, between(1, 3), seed);
            std::vector<Frame> plan{{0, 0, fftSize}};
            while (plan.back().source < input.frameCount()) {
                const int half = between(4, fftSize / 2);
                const int skew = seed % 2 == 0 ? 0 : between(-half / 2, half / 2);
                const int longestHop = std::min(half - skew, plan.back().fallLength()) * 4 / 3;
                const Position at = plan.back().source + between(1, longestHop);
                plan.push_back({at, at, 2 * half, skew});
            }
            VERIFY_BELOW(errorDb(input, roundTrip(input, plan, fftSize)), -110);
        }
    }

    void phaseRefersToTheCentreOfTheWindow() {
        Spectra spectra;
        Nsdgt(64).analyse(clicks(64, {32}), 0, {32, 32, 32}, spectra);
        for (const Complex bin : spectra[0]) {
            VERIFY_BELOW(std::abs(bin - 1.0F), 1e-6);
        }
    }

    void windowsAreDurations() {
        QCOMPARE(windowLengthFor(0.093, 8000), 768);
        QCOMPARE(windowLengthFor(0.093, 22050), 2048);
        QCOMPARE(windowLengthFor(0.093, 44100), 4096);
        QCOMPARE(windowLengthFor(0.093, 48000), 4096);
        QCOMPARE(windowLengthFor(0.093, 192000), 16384);
    }
};

SELEBI_SUITE(NsdgtTest)

} // namespace selebi::test

#include "nsdgt_test.moc"
