#include "core/analysis/channel_relation.h"
#include "core/audio/streams.h"
#include "core/methods/selebi_plus.h"
#include "core/transform/nsdgt.h"
#include "tests/support/drum_pattern.h"
#include "tests/support/stretching.h"
#include "tests/support/suite.h"
#include "tests/support/vowel.h"

#include <QTest>

namespace selebi::test {

/// What SELEBI+ does for each kind of material, beside what it does with that part turned off.
class SelebiPlusMaterialTest : public QObject {
    Q_OBJECT

    static const Method& plus() { return methodById("selebi-plus"); }

    static AudioBuffer stretchedWithout(const std::vector<std::string>& keys,
                                        const AudioBuffer& input, double factor) {
        StretchJob job = jobFor(input, factor);
        for (const std::string& key : keys) {
            job.settings.values[key] = 0;
        }
        return stretch(plus(), job);
    }

    static AudioBuffer part(const AudioBuffer& audio, Position from, Position length) {
        return pullFrames(*streamOf(sourceOf(audio), from), audio.channelCount(), length);
    }

    static AudioBuffer chord(Position frameCount, double amplitude = 0.05) {
        AudioBuffer sum(1, frameCount);
        for (const double hz : {220.0, 277.2, 329.6, 440.0, 554.4, 659.2, 831.6, 988.8}) {
            mixInto(sum, tone(hz, frameCount, testRateHz, amplitude));
        }
        return sum;
    }

    static AudioBuffer sideBySide(const AudioBuffer& left, const AudioBuffer& right) {
        AudioBuffer both(2, left.frameCount());
        std::ranges::copy(left.channel(0), both.channel(0).begin());
        std::copy_n(right.channel(0).begin(), left.frameCount(), both.channel(1).begin());
        return both;
    }

    static Position pinLengthOver(AudioBuffer background) {
        mixInto(background, dryHit("drum_snare_hard"), 20000, 0.3F);
        const MethodPlan plan = plus().plan(jobFor(background, 2), {19900, 20100});
        return plan.pins.empty() ? 0 : plan.pins[0].end - 20000;
    }

    /// The fourth moment of the slope: 3 for noise, and far more for pulses.
    static double peakiness(std::span<const float> samples) {
        double squares = 0;
        double fourths = 0;
        for (std::size_t at = 1; at < samples.size(); ++at) {
            const double square = std::pow(samples[at] - samples[at - 1], 2);
            squares += square;
            fourths += square * square;
        }
        return fourths * static_cast<double>(samples.size()) / squares / squares;
    }

    /// The standard deviation of the spectrum in dB, from 100 Hz: 5.57 for noise, more if it rings.
    static double spreadDb(const AudioBuffer& audio, int length) {
        Nsdgt transform(length);
        Spectra spectra;
        double sum = 0;
        double squares = 0;
        double count = 0;
        for (Position centre = 20000; centre + 20000 < audio.frameCount(); centre += length) {
            transform.analyse(audio, 0, {centre, centre, length}, spectra);
            for (const Complex bin :
                 std::span(spectra[0]).first(length * 9 / 20).subspan(length / 400)) {
                const double db = 10 * std::log10(std::norm(bin));
                sum += db;
                squares += db * db;
                ++count;
            }
        }
        return std::sqrt(squares / count - sum * sum / count / count);
    }

    /// The power of channel 0 that lies more than 10 Hz from some tones, against all of it.
    static double foreignDb(const AudioBuffer& audio, const std::vector<double>& tonesHz) {
        constexpr int length = 32768;
        Spectra spectra;
        Nsdgt(length).analyse(audio, 0, {audio.frameCount() / 2, 0, length}, spectra);
        double all = 0;
        double foreign = 0;
        for (int bin = 0; bin < length / 2; ++bin) {
            const auto isNear = [&](double hz) {
                return std::abs(hz - 1.0 * bin * testRateHz / length) < 10;
            };
            all += std::norm(spectra[0][bin]);
            foreign += std::ranges::any_of(tonesHz, isNear) ? 0 : std::norm(spectra[0][bin]);
        }
        return 10 * std::log10(foreign / all);
    }

    static double meanOfLayer(std::size_t index, const StretchJob& job, Range range) {
        double sum = 0;
        double count = 0;
        Position covered = range.begin;
        plus().layers.at(index).visit(job, range, [&](const LayerColumn& column) {
            covered = column.span.contains(covered) ? column.span.end : covered;
            for (const float share : column.values.first(300)) {
                sum += share;
                ++count;
            }
        });
        return covered >= range.end ? sum / count : -1;
    }

private slots:
    void aKickKeepsItsLength() {
        AudioBuffer input(1, 40000);
        mixInto(input, dryHit("drum_heavy_kick"), 15000, 0.5F);
        const AudioBuffer hit = part(input, 15000, 1800);
        for (const double factor : {0.6, 2.0, 4.0}) {
            const StretchJob job = jobFor(input, factor);
            const Position attack = findEvents(plus(), job, {14000, 16000}).at(0).position;
            const Position at = job.timeMap.outputPosition(attack) - (attack - 15000);
            VERIFY_BELOW(errorDb(hit, part(stretch(plus(), job), at, 1800)), -14);
            VERIFY_BELOW(
                -10, errorDb(hit, part(stretchedWithout({"hit-body"}, input, factor), at, 1800)));
        }
    }

    void aPinIsLongOverHeldNotesAndShortUnderAVoice() {
        VERIFY_BELOW(2000, pinLengthOver(AudioBuffer(1, 40000)));
        VERIFY_BELOW(2000, pinLengthOver(chord(40000, 0.02)));
        const Position underVoice = pinLengthOver(vowel(200, 40000));
        QVERIFY(underVoice > 0);
        VERIFY_BELOW(underVoice, 600);
    }

    void aVoiceKeepsItsPulses() {
        for (const double pitchHz : {95.0, 210.0}) {
            // It grows out of noise, which leaves each harmonic with a rotation of its own.
            AudioBuffer input(1, 40000);
            mixInto(input, noise(12000), 0, 0.3F);
            const AudioBuffer voice = vowel(pitchHz, 34000);
            for (Position at = 0; at < voice.frameCount(); ++at) {
                input.channel(0)[6000 + at] +=
                    std::min(static_cast<float>(at) / 6000, 1.0F) * voice.channel(0)[at];
            }
            const double wanted = peakiness(input.channel(0).subspan(20000, 15000));
            const auto keptBy = [&](const std::vector<std::string>& without) {
                return peakiness(
                           stretchedWithout(without, input, 2).channel(0).subspan(40000, 30000)) /
                       wanted;
            };
            VERIFY_BELOW(0.7, keptBy({}));
            VERIFY_BELOW(keptBy({"near-voice"}), 0.5);
        }
    }

    /// Drawn into line only later, it would start dull, and be out of tune on the way.
    void aNoteThatFadesInHasItsWaveformFromTheStart() {
        for (const double hz : {233.0, 415.0, 784.0}) {
            AudioBuffer note(1, 30000);
            for (int harmonic = 1; harmonic <= 4; ++harmonic) {
                mixInto(note, tone(harmonic * hz, 30000, testRateHz, 0.3 / harmonic));
            }
            for (Position at = 0; at < 10000; ++at) {
                note.channel(0)[at] *= std::clamp(static_cast<float>(at - 8000) / 1500, 0.0F, 1.0F);
            }
            const AudioBuffer start = part(stretched("selebi-plus", note, 2.5), 25000, 600);
            double leastDb = 0;
            for (Position delay = 0; delay < 1000; ++delay) {
                leastDb = std::min(leastDb, errorDb(part(note, 20000 + delay, 600), start));
            }
            VERIFY_BELOW(leastDb, -15);
        }
    }

    void aChordIsNoVoice() {
        const AudioBuffer input = chord(30000);
        VERIFY_BELOW(
            errorDb(stretchedWithout({"near-voice"}, input, 3), stretchedWithout({}, input, 3)),
            -60);
    }

    void noiseStaysNoise() {
        for (const double factor : {1.5, 4.0, 32.0}) {
            const AudioBuffer input = noise(std::llround(150000 / factor));
            const AudioBuffer result = stretchedWithout({}, input, factor);
            VERIFY_BELOW(std::abs(levelDb(result.channel(0)) + 20), 0.4);
            for (const int length : {256, 2048, 8192}) {
                VERIFY_BELOW(std::abs(spreadDb(result, length) - 5.57), 0.4);
            }
        }
        VERIFY_BELOW(6.3, spreadDb(stretchedWithout({"natural-noise"}, noise(40000), 4), 8192));
    }

    void aHitThatIsNoEventIsNotScatteredAhead() {
        AudioBuffer input(1, 20000);
        mixInto(input, noise(20000), 0, 0.01F);
        mixInto(input, dryHit("drum_cymbal_closed"), 10000, 0.2F);
        StretchJob job = jobFor(input, 2);
        for (const Event& event : findEvents(plus(), job, job.source->whole())) {
            job.edits.push_back({event.position, event, true});
        }
        const auto aheadDb = [&] {
            return levelDb(stretch(plus(), job).channel(0).subspan(18500, 1200));
        };
        const double renewedDb = aheadDb();
        job.settings.values["natural-noise"] = 0;
        VERIFY_BELOW(renewedDb, aheadDb() + 1);
    }

    void aToneInNoiseStaysATone() {
        AudioBuffer input = noise(30000);
        mixInto(input, tone(7000, 30000));
        VERIFY_BELOW(foreignDb(stretchedWithout({}, input, 4), {7000}), -9); // the noise is at -11
    }

    void aSweepKeepsItsLevelThroughTheCrossovers() {
        for (const auto& [fromHz, toHz] :
             {std::pair{150.0, 1500.0}, {3000.0, 10000.0}, {10000.0, 4000.0}}) {
            AudioBuffer sweep(1, 35000);
            for (Position at = 0; at < sweep.frameCount(); ++at) {
                const double meanHz = std::lerp(fromHz, toHz, static_cast<double>(at) / 70000);
                sweep.channel(0)[at] =
                    static_cast<float>(0.5 * std::sin(2 * std::numbers::pi * meanHz *
                                                      static_cast<double>(at) / testRateHz));
            }
            for (const double factor : {0.7, 3.0}) {
                const AudioBuffer result = stretchedWithout({}, sweep, factor);
                for (Position at = result.frameCount() / 6; at < result.frameCount() * 5 / 6;
                     at += 1000) {
                    VERIFY_BELOW(std::abs(levelDb(result.channel(0).subspan(at, 1500)) + 9.03),
                                 0.5);
                }
            }
        }
    }

    void unrelatedChannelsAreStretchedAsIfAlone() {
        const AudioBuffer left = chord(60000);
        const AudioBuffer right = part(dryHits().audio, 0, 60000);
        QVERIFY(stretchedWithout({}, sideBySide(left, right), 1.25) ==
                sideBySide(stretchedWithout({}, left, 1.25), stretchedWithout({}, right, 1.25)));
    }

    void aQuietSoundInTheMiddleRelatesTheChannels() {
        AudioBuffer input = noise(300000, 2);
        QVERIFY(hasUnrelatedChannels(*sourceOf(input)));
        mixInto(input, vowel(150, 40000), 100000);
        QVERIFY(!hasUnrelatedChannels(*sourceOf(input)));
        for (const char* name :
             {"loop_amen", "loop_tabla", "guit_em9", "ambi_choir", "loop_safari"}) {
            QVERIFY2(!hasUnrelatedChannels(*sourceOf(recording(name))), name);
        }
    }

    void noiseInOneChannelDoesNotShakeAToneInTheOther() {
        AudioBuffer input = sideBySide(tone(1500, 30000, testRateHz, 0.01), noise(30000));
        mixInto(input, noise(30000, 1, 2), 0, 1e-4F);
        const auto vocoder = [&](const Settings& settings) {
            StretchJob job = jobFor(input, 2);
            job.settings = settings;
            return pullFrames(*startVocoder(selebiPlusVocoder(job), 0), 2, 60000);
        };
        const Settings plain{{{"hit-body", 0}, {"near-voice", 0}, {"natural-noise", 0}}};
        VERIFY_BELOW(foreignDb(vocoder({}), {1500}), foreignDb(vocoder(plain), {1500}) - 5);
    }

    void theLayersShowWhatIsDone() {
        AudioBuffer input(1, 80000);
        mixInto(input, noise(40000));
        mixInto(input, vowel(140, 40000), 40000);
        StretchJob job = jobFor(input, 4);
        const Range inNoise{10000, 20000};
        const Range inVoice{55000, 65000};
        QCOMPARE(meanOfLayer(0, job, inNoise), 0);
        VERIFY_BELOW(0.2, meanOfLayer(0, job, inVoice));
        VERIFY_BELOW(0.5, meanOfLayer(1, job, inNoise));
        VERIFY_BELOW(std::abs(meanOfLayer(1, job, inVoice)), 0.02);
        job.settings.values = {{"near-voice", 0}, {"natural-noise", 0}};
        QCOMPARE(meanOfLayer(0, job, inVoice), 0);
        QCOMPARE(meanOfLayer(1, job, inNoise), 0);
    }

    void aStreamThatWorksAheadCanBeDroppedAtAnyMoment() {
        StretchJob job = jobFor(recording("loop_amen"), 4);
        const AudioBuffer alone =
            pullFrames(*startStretch(plus(), job), job.source->channelCount(), 100000);
        job.threadCount = 3;
        for (const Position length : {1, 40000, 100000}) {
            QVERIFY(pullFrames(*startStretch(plus(), job), alone.channelCount(), length) ==
                    part(alone, 0, length));
        }
    }
};

SELEBI_SUITE(SelebiPlusMaterialTest)

} // namespace selebi::test

#include "selebi_plus_material_test.moc"
