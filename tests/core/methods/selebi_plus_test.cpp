#include "tests/support/drum_pattern.h"
#include "tests/support/paper_error.h"
#include "tests/support/stretching.h"
#include "tests/support/suite.h"
#include "tests/support/vowel.h"

#include <QTest>

#include <random>

namespace selebi::test {

class SelebiPlusTest : public QObject {
    Q_OBJECT

    static const Method& plus() { return methodById("selebi-plus"); }

    static std::vector<Event> eventsIn(AudioBuffer audio, int sampleRateHz = testRateHz) {
        const StretchJob job = jobFor(std::move(audio), 2, sampleRateHz);
        return findEvents(plus(), job, job.source->whole());
    }

    static AudioBuffer excerpt(const AudioBuffer& audio, Position from, Position length) {
        AudioBuffer part;
        sourceOf(audio)->read({from, from + length}, part);
        return part;
    }

private slots:
    void attacksAreCopiedOntoTheirPlace() {
        const DrumPattern pattern = dryHits();
        const std::vector<Event> events = eventsIn(pattern.audio);
        for (const double factor : {0.25, 0.75, 1.04, 2.0, 8.0}) {
            const StretchJob job = jobFor(pattern.audio, factor);
            const AudioBuffer result = stretch(plus(), job);
            for (const Position attack : pattern.attacks) {
                const auto event = std::ranges::find_if(events, [&](const Event& each) {
                    return std::abs(each.position - attack) < 132;
                });
                QVERIFY(event != events.end());
                const Position at = job.timeMap.outputPosition(event->position);
                const AudioBuffer original = excerpt(pattern.audio, event->position, 220);
                VERIFY_BELOW(errorDb(original, excerpt(result, at, 220)), -15);
                VERIFY_BELOW(levelDb(excerpt(result, at - 800, 600).channel(0)),
                             levelDb(original.channel(0)) - 25);
            }
        }
    }

    void aHitOnTheFirstSampleIsKept() {
        AudioBuffer input(1, 12000);
        mixInto(input, dryHit("drum_snare_hard"), 0, 0.5F);
        VERIFY_BELOW(
            errorDb(excerpt(input, 0, 220), excerpt(stretched("selebi-plus", input, 3), 0, 220)),
            -20);
    }

    void everyStrokeOfARollSoundsOnce() {
        for (const int spacing : {1500, 2000, 2600}) {
            std::vector<Position> strokes;
            for (Position at = 3000; at < 20000; at += spacing) {
                strokes.push_back(at);
            }
            AudioBuffer result = stretched("selebi-plus", clicks(24000, strokes), 2);
            for (const Position stroke : strokes) {
                VERIFY_BELOW(std::abs(result.channel(0)[2 * stroke] - 1), 0.1);
                result.channel(0)[2 * stroke] = 0;
            }
            VERIFY_BELOW(std::ranges::max(result.channel(0)), 0.1);
        }
    }

    void aRollTooFastToPartIsStretchedAsASoundOfItsOwn() {
        AudioBuffer input(1, 24000);
        for (Position at = 3000; at < 20000; at += 900) {
            mixInto(input, dryHit("drum_snare_hard"), at, 0.2F);
        }
        const AudioBuffer result = stretched("selebi-plus", input, 2);
        for (Position at = 4000; at < 18000; at += 1800) {
            VERIFY_BELOW(std::abs(levelDb(result.channel(0).subspan(2 * at, 3600)) -
                                  levelDb(input.channel(0).subspan(at, 1800))),
                         2);
        }
        VERIFY_BELOW(std::ranges::max(result.channel(0)), 1.5 * std::ranges::max(input.channel(0)));
    }

    void theOnlyEventOfALowVoiceIsItsStart() {
        for (const double pitchHz : {41.2, 85.0, 220.0}) {
            for (const Event& event : eventsIn(vowel(pitchHz, 30000))) {
                VERIFY_BELOW(event.position, 500);
            }
        }
    }

    void aLowVoiceStaysCloseToItsIdeal() {
        const AudioBuffer input = vowel(85, 30000);
        const AudioBuffer ideal = vowel(85, 60000, 2);
        VERIFY_BELOW(paperError(ideal, stretched("selebi-plus", input, 2), {8000, 52000}), 0.05);
    }

    void heldBassRunsThroughAHiHat() {
        AudioBuffer input = tone(63, 40000);
        mixInto(input, dryHit("drum_cymbal_closed"), 20000, 0.1F);
        const AudioBuffer result = stretched("selebi-plus", input, 2);
        for (Position at = 30000; at < 50000; at += 350) {
            VERIFY_BELOW(std::abs(levelDb(result.channel(0).subspan(at, 1400)) + 9.03), 1);
        }
    }

    void aHeldToneKeepsItsPhaseThroughAPin() {
        AudioBuffer input = tone(1000, 40000);
        mixInto(input, clicks(40000, {20000}));
        const AudioBuffer result = stretched("selebi-plus", input, 4);
        for (Position at = 76000; at < 84000; at += 100) {
            VERIFY_BELOW(std::abs(levelDb(result.channel(0).subspan(at, 441)) + 9.03), 0.3);
        }
    }

    void aQuietHiHatOverALoudBassIsFoundAndLeavesItsWindowsLong() {
        AudioBuffer input = tone(55, 40000);
        mixInto(input, dryHit("drum_cymbal_closed"), 20000, 0.01F);
        const StretchJob job = jobFor(input, 2);
        QCOMPARE(findEvents(plus(), job, {19800, 20200}).size(), 1);
        const MethodPlan plan = plus().plan(job, {15000, 25000});
        QCOMPARE(std::ranges::min(plan.bands[0].frames, {}, &Frame::windowLength).windowLength,
                 4096);
        VERIFY_BELOW(std::ranges::min(plan.bands[1].frames, {}, &Frame::windowLength).windowLength,
                     1600);
    }

    void aKickOverALouderBassShortensItsWindows() {
        AudioBuffer input = tone(50, 40000);
        mixInto(input, dryHit("drum_bass_hard"), 20000, 0.25F);
        const MethodPlan plan = plus().plan(jobFor(input, 2), {15000, 25000});
        VERIFY_BELOW(std::ranges::min(plan.bands[0].frames, {}, &Frame::windowLength).windowLength,
                     2600);
    }

    void aSinglePartialStruckOverNoiseIsAnEvent() {
        AudioBuffer input = noise(40000);
        mixInto(input, tone(9000, 20000), 20000);
        QCOMPARE(findEvents(plus(), jobFor(input, 2), {19800, 20200}).size(), 1);
    }

    void aNoteThatFadesInIsAWeakEvent() {
        const auto rateWithFadeOf = [](int fadeFrames) {
            AudioBuffer note = tone(1500, 10000);
            for (int at = 0; at < fadeFrames; ++at) {
                note.channel(0)[at] *= static_cast<float>(at) / static_cast<float>(fadeFrames);
            }
            AudioBuffer input(1, 20000);
            mixInto(input, note, 10000);
            return eventsIn(input).at(0).rate;
        };
        VERIFY_BELOW(0.9, rateWithFadeOf(40));
        VERIFY_BELOW(rateWithFadeOf(1300), 0.4);
    }

    void aFalseEventMakesNoClick() {
        StretchJob job = jobFor(tone(441, 30000), 2);
        job.edits = {{15000, {15000, 1}}};
        const AudioBuffer result = stretch(plus(), job);
        for (Position at = 20000; at < 40000; ++at) {
            VERIFY_BELOW(std::abs(result.channel(0)[at + 1] - result.channel(0)[at]), 0.036);
        }
    }

    void noiseKeepsItsLevel() {
        for (const double factor : {0.25, 0.6, 1.5, 8.0}) {
            VERIFY_BELOW(
                std::abs(levelDb(stretched("selebi-plus", noise(20000), factor).channel(0)) + 20),
                0.6);
        }
    }

    void clicksLandOnTheirMarkersAtAnySampleRate() {
        for (const int rate : {8000, 48000, 192000}) {
            const std::vector<TimePoint> points{
                {rate / 5, rate / 2}, {rate / 2, rate * 2 / 3}, {rate, rate * 3 / 2}};
            const StretchJob job{sourceOf(clicks(rate, {rate / 5, rate / 2}), rate),
                                 TimeMap::through(points)};
            const AudioBuffer result = stretch(plus(), job);
            VERIFY_BELOW(0.9, result.channel(0)[rate / 2]);
            VERIFY_BELOW(0.9, result.channel(0)[rate * 2 / 3]);
        }
    }

    void crowdedEditsLeaveNoGap() {
        std::mt19937 random(1);
        for (const double factor : {0.1, 0.5, 1.04, 4.0, 32.0}) {
            StretchJob job = jobFor(AudioBuffer(1, 30000), factor);
            for (Position at = 0; at < 30000;
                 at += std::uniform_int_distribution(1, 1500)(random)) {
                job.edits.push_back({at, {at, std::uniform_real_distribution(0.5, 1.0)(random)}});
            }
            for (const MethodPlan::Band& band : plus().plan(job, {0, 30000}).bands) {
                for (std::size_t index = 1; index < band.frames.size(); ++index) {
                    const Frame& before = band.frames[index - 1];
                    const Frame& frame = band.frames[index];
                    QVERIFY(frame.source > before.source && frame.output > before.output);
                    VERIFY_BELOW(frame.output - before.output,
                                 0.7 * (before.fallLength() + frame.riseLength()));
                }
            }
        }
    }

    void everyControlAndTheRateChangeTheSound() {
        AudioBuffer input(1, 50000);
        mixInto(input, excerpt(recording("loop_breakbeat"), 0, 30000));
        mixInto(input, vowel(140, 14000), 36000);
        StretchJob job = jobFor(input, 2);
        const AudioBuffer usual = stretch(plus(), job);
        for (const Parameter& parameter : plus().parameters) {
            job.settings = {};
            job.settings.set(parameter, parameter.minimum);
            QVERIFY2(stretch(plus(), job) != usual, parameter.label);
        }
        job.settings = {};
        const Event event = findEvents(plus(), job, {1000, 30000}).front();
        job.edits = {{event.position, {event.position, event.rate / 2}}};
        QVERIFY(stretch(plus(), job) != usual);
    }
};

SELEBI_SUITE(SelebiPlusTest)

} // namespace selebi::test

#include "selebi_plus_test.moc"
