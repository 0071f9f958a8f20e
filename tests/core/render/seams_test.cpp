#include "core/audio/continued_source.h"
#include "core/audio/levels.h"
#include "core/audio/streams.h"
#include "core/methods/method_table.h"
#include "core/render/export.h"
#include "tests/support/suite.h"
#include "tests/support/test_files.h"

#include <QTest>

namespace selebi::test {
namespace {

/// Three partials. At 220.5 Hz a cycle is 200 frames.
AudioBuffer heldNote(Position frameCount, double hz = 220.5) {
    AudioBuffer note(1, frameCount);
    for (const int partial : {1, 2, 3}) {
        mixInto(note, tone(hz * partial, frameCount, testRateHz, 0.2 / partial));
    }
    return note;
}

Project seamProject(const Timing& timing, std::string_view methodId = "selebi-plus") {
    Project project{.timing = timing};
    project.selectedId = project.addMethod(methodId);
    return project;
}

/// The largest second difference: a click stands out in it.
double roughness(std::span<const float> samples) {
    double largest = 0;
    for (std::size_t at = 2; at < samples.size(); ++at) {
        largest = std::max<double>(largest,
                                   std::abs(samples[at] - 2 * samples[at - 1] + samples[at - 2]));
    }
    return largest;
}

/// What a sampler plays for `reach` frames on each side of a loop's seam.
std::vector<float> overSeam(const AudioBuffer& sound, Range loop, Position reach) {
    std::vector<float> played;
    for (Position at = -reach; at < reach; ++at) {
        played.push_back(
            sound.channel(0)[loop.begin + at - floorDivide(at, loop.length()) * loop.length()]);
    }
    return played;
}

/// The lowest peak of any 500 frames.
float weakestCrest(std::span<const float> samples) {
    float weakest = 1;
    for (std::size_t at = 0; at + 500 <= samples.size(); at += 50) {
        weakest = std::min(weakest, peakIn(samples.subspan(at, 500)));
    }
    return weakest;
}

} // namespace

class SeamsTest : public QObject {
    Q_OBJECT

    struct Exported {
        AudioBuffer sound;
        std::vector<SamplerLoop> loops;
        std::string notes;
        AudioBuffer unmended;
    };

    static Exported exported(const AudioBuffer& sound, std::vector<SamplerLoop> loops,
                             const Timing& timing) {
        const TestFolder folder;
        saveAudio(folder.path("in.wav"), sound, {}, {.loops = std::move(loops)});
        const AudioFile source = openAudioFile(folder.path("in.wav"));
        const Rendition rendition = Rendition::selected(source.source, seamProject(timing));
        const WriteReport report = exportRendition(rendition, source, folder.path("out.wav"), {});
        const AudioFile result = openAudioFile(folder.path("out.wav"));
        return {samplesOf(*result.source), result.metadata.loops, textOf(report.notes),
                rendition.render()};
    }

private slots:
    void aContinuationIsNeverLouderThanTheSound() {
        const AudioBuffer guitar = recording("guit_e_fifths");
        for (int trial = 0; trial < 40; ++trial) {
            const SharedSource whole =
                sourceOf(trial % 2 == 0 ? heldNote(30000, 60 + 23.7 * trial) : guitar);
            const SharedSource part = excerptOf(whole, {431 * trial, 4000 + 557 * trial});
            AudioBuffer continued;
            ContinuedSource(part).read(part->whole().widened(3000), continued);
            VERIFY_BELOW(peakIn(continued), 1.006 * peakIn(samplesOf(*part)));
        }
    }

    void noPeakGrowsAtTheEndsOfAShiftedNote() {
        for (const double semitones : {-7.0, 3.0, 12.0}) {
            // Cut at two crests, where a filter rings most.
            const SharedSource source = excerptOf(sourceOf(tone(110.25, 20000)), {100, 12100});
            const AudioBuffer result =
                Rendition::selected(source, seamProject({.pitchSemitones = semitones})).render();
            VERIFY_BELOW(peakIn(result), 0.51);
            VERIFY_BELOW(roughness(result.channel(0)), 0.003);
        }
    }

    void aLoopedNoteHasNeitherClickNorBlipNorDip() {
        const AudioBuffer note = heldNote(12000);
        for (const Method& method : allMethods()) {
            for (const double factor : {0.87, 1.337, 1.5083}) {
                const AudioBuffer loop =
                    Rendition::selected(
                        sourceOf(note),
                        seamProject({.factor = factor, .seamlessLoop = true}, method.id))
                        .render();
                const auto played = overSeam(loop, {0, loop.frameCount()}, 1000);
                VERIFY_BELOW(peakIn(played), 1.06 * peakIn(note));
                VERIFY_BELOW(0.85 * peakIn(note), weakestCrest(played));
                VERIFY_BELOW(roughness(played), 2.5 * roughness(note.channel(0)));
            }
        }
    }

    void samplerLoopsCloseAgain_data() {
        QTest::addColumn<std::vector<SamplerLoop>>("loops");
        const auto row = [](const char* name, const std::vector<SamplerLoop>& loops) {
            QTest::newRow(name) << loops;
        };
        row("sustain", {{{6000, 22000}}});
        row("one cycle", {{{6000, 6200}}});
        row("up to the end", {{{29200, 30000}}});
        row("the whole file", {{{0, 30000}}});
        row("backward", {{{6000, 22000}, SamplerLoop::Direction::Backward}});
        row("overlapping, and with one end", {{{2000, 12000}}, {{8000, 26000}}, {{18000, 26000}}});
    }

    void samplerLoopsCloseAgain() {
        QFETCH(const std::vector<SamplerLoop>, loops);
        const AudioBuffer note = heldNote(30000);
        for (const Timing& timing : {Timing{.factor = 1.337}, Timing{.pitchSemitones = 3},
                                     Timing{.factor = 0.8, .pitchSemitones = -2}}) {
            const Exported result = exported(note, loops, timing);
            QCOMPARE(result.loops.size(), loops.size());
            const double smooth = 2.5 * roughness(note.channel(0));
            for (std::size_t index = 0; index < loops.size(); ++index) {
                const Range loop = result.loops[index].range;
                QCOMPARE(loop.end,
                         std::llround(static_cast<double>(loops[index].range.end) * timing.factor));
                const auto played = overSeam(result.sound, loop, 3000);
                VERIFY_BELOW(roughness(played), smooth);
                VERIFY_BELOW(0.95 * peakIn(note), weakestCrest(played));
                // When the key is let go, the sampler plays on through the loop's end.
                VERIFY_BELOW(roughness(result.sound.channel(0).subspan(loop.end - 50)),
                             10 * smooth);
            }
            VERIFY_BELOW(peakIn(result.sound), 1.03 * peakIn(note));
            const Position first = result.loops.front().range.begin;
            QVERIFY(std::ranges::equal(result.sound.channel(0).first(first),
                                       result.unmended.channel(0).first(first)));
        }
    }

    void tellsOfALoopThatCannotKeepItsPitch() {
        VERIFY_CONTAINS(exported(heldNote(9000), {{{4000, 4200}}}, {.pitchSemitones = 3}).notes,
                        "out of tune by about -300 cents");
        QCOMPARE(exported(heldNote(30000), {{{2000, 28000}}}, {.factor = 1.337}).notes, "");
    }

    void anAlternatingLoopTurnsRoundWithoutAKink() {
        const AudioBuffer note = heldNote(12000);
        const Exported result = exported(
            note, {{{4000, 8000}, SamplerLoop::Direction::Alternating}}, {.factor = 1.337});
        for (const Position turn : {result.loops.at(0).range.begin, result.loops.at(0).range.end}) {
            const auto samples = result.sound.channel(0);
            VERIFY_BELOW(std::abs(samples[turn + 1] - samples[turn - 2]),
                         roughness(note.channel(0)));
        }
    }

    void closingALoopMovesNoHit() {
        AudioBuffer groove = tone(55, 40000, testRateHz, 0.2);
        mixInto(groove, clicks(40000, {12000, 24000, 33000}));
        const Exported result = exported(groove, {{{4000, 30000}}}, {.factor = 1.25});
        for (const Position hit : {15000, 30000, 41250}) {
            QCOMPARE(loudestIn(result.sound, {hit - 2000, hit + 2000}), hit);
        }
        VERIFY_BELOW(roughness(overSeam(result.sound, result.loops.at(0).range, 500)), 0.001);
    }

    void aLoopThatIsOnlyCopiedIsLeftAlone() {
        const AudioBuffer hiss = noise(40000);
        QVERIFY(exported(hiss, {{{1000, 5000}}}, {}).sound == hiss);
        const Exported result = exported(hiss, {{{1000, 5000}}}, {1.25, {{30000, 30000}}});
        QVERIFY(result.sound == result.unmended);
    }

    void copesWithLoopsOfAFewFrames() {
        for (const Position length : {1, 2, 9}) {
            for (const Position first : {Position{0}, Position{20}, 60 - length}) {
                const Exported result =
                    exported(noise(60, 2), {{{first, first + length}}}, {.factor = 2});
                VERIFY_BELOW(peakIn(result.sound), 1.5 * peakIn(result.unmended));
            }
        }
    }
};

SELEBI_SUITE(SeamsTest)

} // namespace selebi::test

#include "seams_test.moc"
