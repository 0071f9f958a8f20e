#include "core/methods/phase_vocoder.h"
#include "tests/support/drum_pattern.h"
#include "tests/support/paper_error.h"
#include "tests/support/stretching.h"
#include "tests/support/suite.h"

#include <QTest>

namespace selebi::test {

class SelebiTest : public QObject {
    Q_OBJECT

    /// Mean level from 40 to 3 ms before each attack, relative to the 20 ms after it.
    static double preEchoDb(std::string_view methodId, double factor) {
        const DrumPattern pattern = dryHits();
        const AudioBuffer result = stretched(methodId, pattern.audio, factor);
        double sum = 0;
        for (const Position attack : pattern.attacks) {
            const Position at = std::llround(static_cast<double>(attack) * factor);
            sum += levelDb(result.channel(0).subspan(at - 1764, 1632)) -
                   levelDb(pattern.audio.channel(0).subspan(attack, 882));
        }
        return sum / static_cast<double>(pattern.attacks.size());
    }

private slots:
    void impulseErrorsAreThoseOfTableTwo() {
        for (const auto* id : {"pv", "pvdr", "selebi"}) {
            for (const auto& [factor, at] : factorsAndClickPositions()) {
                const AudioBuffer result = stretched(id, clicks(6000, {at}), factor, paperRateHz);
                const AudioBuffer ideal = clicks(result.frameCount(), {std::llround(factor * at)});
                VERIFY_BELOW(paperError(ideal, result, {0, result.frameCount()}),
                             factor <= 2 ? 0.26 : 0.33);
            }
        }
    }

    void preEchoFallsFromPvToPvdrToSelebi() {
        for (const double factor : {2.0, 4.0}) {
            const double pvdr = preEchoDb("pvdr", factor);
            VERIFY_BELOW(pvdr, preEchoDb("pv", factor));
            VERIFY_BELOW(preEchoDb("selebi", factor), pvdr);
        }
    }

    void theVocoderItselfGivesTheInputBackAtFactorOne() {
        const AudioBuffer input = recording("loop_breakbeat");
        for (const auto phase : {parameters::Phase::Pv, parameters::Phase::Pvdr}) {
            AudioBuffer result(input.channelCount(), input.frameCount());
            startVocoder(paperVocoder(jobFor(input, 1), phase), 0)->pull(result);
            VERIFY_BELOW(errorDb(input, result), -110);
        }
    }

    void withEveryEventDisabledItIsPvdr() {
        const Method& selebi = methodById("selebi");
        StretchJob job = jobFor(clicks(20000, {9000}), 2);
        const AudioBuffer pvdr = stretch(methodById("pvdr"), job);
        QVERIFY(stretch(selebi, job) != pvdr);
        job.edits = {{9000, {9000, 1, false}}};
        QVERIFY(stretch(selebi, job) == pvdr);
    }

    void eventsCanStayAtThePeaksOfTheCurve() {
        const Method& selebi = methodById("selebi");
        StretchJob job = jobFor(dryHits().audio, 2);
        const Range range{1, job.source->frameCount()};
        const std::vector<Event> atAttacks = findEvents(selebi, job, range);
        job.settings.set(parameters::eventsAt(), 1);
        std::vector<Event> atPeaks;
        for (const RatioPeak& peak : findCompressionRate(*job.source, {}, range).peaks) {
            atPeaks.push_back({peak.position, peak.height});
        }
        QVERIFY(findEvents(selebi, job, range) == atPeaks);
        QVERIFY(atPeaks.size() >= atAttacks.size() && atPeaks != atAttacks);
    }

    void everyParameterChangesTheSound() {
        const Method& selebi = methodById("selebi");
        AudioBuffer audio(1, 30000);
        mixInto(audio, recording("loop_breakbeat"));
        StretchJob job = jobFor(audio, 2);
        const AudioBuffer usual = stretch(selebi, job);
        for (const Parameter& parameter : selebi.parameters) {
            job.settings = {};
            job.settings.set(parameter, parameter.choices.empty() ? parameter.maximum
                                                                  : 1 - parameter.defaultValue);
            QVERIFY2(stretch(selebi, job) != usual, parameter.label);
        }
    }
};

SELEBI_SUITE(SelebiTest)

} // namespace selebi::test

#include "selebi_test.moc"
