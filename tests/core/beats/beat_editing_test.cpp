#include "core/beats/beat_editing.h"

#include "core/beats/tempo_curve.h"
#include "core/project/project_file.h"
#include "tests/core/beats/pulses.h"
#include "tests/support/suite.h"
#include "tests/support/test_files.h"

#include <QTest>

namespace selebi::test {

class BeatEditingTest : public QObject {
    Q_OBJECT

    using Beats = std::vector<Beat>;
    static constexpr Position length = Position{60} * testRateHz;
    static constexpr Range all{0, length};
    static constexpr Position beat = 22050;
    const Beats even_ = beatsAt(120, 12, 1);

    static QString numbersOf(const Beats& beats) {
        QString numbers;
        for (const Beat& each : beats) {
            numbers += QString::number(each.numberInBar);
        }
        return numbers;
    }
    static Beats added(const Beats& beats, Position at) {
        return withBeatAdded(beats, at, length, testRateHz);
    }
    static Beats joined(Beats first, const Beats& second) {
        first.insert(first.end(), second.begin(), second.end());
        return first;
    }
    [[nodiscard]] Position at(int index) const { return even_[index].position; }

private slots:
    void aBeatMovesOnlyBetweenItsNeighbours() {
        const auto moved = [&](int index, Position to) {
            return withBeatMoved(even_, at(index), to, length, testRateHz)[index];
        };
        QCOMPARE(moved(5, at(5) + 300), (Beat{at(5) + 300, 2}));
        QCOMPARE(moved(5, length).position, at(6) - 2205);
        QCOMPARE(moved(5, 0).position, at(4) + 2205);
        QCOMPARE(moved(0, -9).position, 0);
        QCOMPARE(moved(11, 2 * length).position, length - 1);
        QCOMPARE(withBeatMoved(even_, 7, 900, length, testRateHz), even_);
        const Beats crowded{{0, 1}, {900, 2}, {1800, 3}};
        QCOMPARE(withBeatMoved(crowded, 900, 5000, length, testRateHz), crowded);
    }

    void deletingAndAddingUndoEachOther() {
        for (const Beat& each : even_) {
            const Beats fewer = withoutBeat(even_, each.position);
            QCOMPARE(fewer.size(), 11);
            QCOMPARE(added(fewer, each.position), even_);
            QCOMPARE(withoutBeat(added(even_, each.position + 9000), each.position + 9000), even_);
        }
    }

    void onlyTheBarThatIsTouchedIsCountedAnew() {
        QCOMPARE(numbersOf(added(even_, at(5) + 9000)), "1234123451234");
        QCOMPARE(numbersOf(withoutBeat(even_, at(5))), "12341341234");
        QCOMPARE(numbersOf(withoutBeat(added(even_, at(4) + 5000), at(4))), "123412341234");
    }

    void tappedBeatsAreCountedInBars() {
        Beats tapped;
        for (const Beat& each : even_) {
            tapped = added(tapped, each.position);
        }
        QCOMPARE(tapped, even_);

        const Beats waltz = beatsAt(120, 30, 1, 0, 3);
        tapped = withBeatsReplaced(waltz, {waltz[10].position, waltz[20].position}, {});
        for (int index = 10; index < 20; ++index) {
            tapped = added(tapped, waltz[index].position);
        }
        QCOMPARE(tapped, waltz);
    }

    void refusesABeatThatCannotBe() {
        VERIFY_CONTAINS(failureOf([&] { added(even_, at(3) - 100); }), "already");
        VERIFY_CONTAINS(failureOf([&] { added(even_, length); }), "within the recording");
    }

    void barsAreCountedBothWaysUpToABreak() {
        QCOMPARE(numbersOf(withBarStartingAt(even_, at(6), all)), "341234123412");
        QCOMPARE(numbersOf(withBarStartingAt(even_, at(6), {at(6), length})), "123412123412");
        QCOMPARE(numbersOf(withBarStartingAt(withoutBeat(even_, at(3)), at(6), all)),
                 "34134123412");
        const Beats parted = joined(even_, beatsAt(120, 8, 30));
        QCOMPARE(numbersOf(withBarStartingAt(parted, at(1), all)), "41234123412312341234");
        QCOMPARE(numbersOf(withBeatsPerBar(parted, 5, all)), "12345123451212345123");
        QCOMPARE(numbersOf(withBeatsPerBar(even_, 3, {at(3), length})), "123312312312");
    }

    void halvingUndoesDoubling() {
        for (const int perBar : {3, 4, 7}) {
            const Beats slow = joined(beatsAt(70, 3 * perBar, 1, 0.04, perBar),
                                      beatsAt(70, 2 * perBar, 35, 0.04, perBar));
            const Beats fast = withBeatsDoubled(slow, all, length, testRateHz);
            QCOMPARE(fast.size(), 2 * slow.size());
            QCOMPARE(usualBeatsPerBar(fast), perBar);
            VERIFY_BELOW(std::abs(2 * meanBeatFrames(fast) / meanBeatFrames(slow) - 1), 0.003);
            QCOMPARE(withBeatsHalved(fast, all), slow);
        }
    }

    void halvingKeepsTheBarLineAfterAnUpbeat() {
        const Beats halved = withBeatsHalved(std::span(even_).subspan(1), all);
        QCOMPARE(numbersOf(halved), "41234");
        QCOMPARE(halved[1].position, at(4));
    }

    void aPartThatWasCountedWronglyIsPutRight() {
        const Beats right = beatsAt(120, 48, 1);
        const Range part{right[16].position, right[32].position};
        const Beats tooMany = withBeatsDoubled(right, part, length, testRateHz);
        QCOMPARE(tooMany.size(), 64);
        QCOMPARE(withBeatsHalved(tooMany, part), right);
        const Beats tooFew = withBeatsHalved(right, part);
        QCOMPARE(tooFew.size(), 40);
        QCOMPARE(withBeatsDoubled(tooFew, part, length, testRateHz), right);
    }

    void shiftingGivesTheOffBeatsWithinTheSource() {
        QCOMPARE(withBeatsShifted(even_, all, length, testRateHz), beatsAt(120, 12, 1.25));
        QCOMPARE(withBeatsShifted(even_, all, at(11) + 10, testRateHz).size(), 11);
    }

    void nothingComesOfTooFewBeats() {
        for (const Beats& few : {Beats(), Beats{{500, 1}}}) {
            QCOMPARE(withBeatsDoubled(few, all, length, testRateHz), few);
            QCOMPARE(withBeatsHalved(few, all), few);
            QCOMPARE(withBeatsShifted(few, all, length, testRateHz), few);
            QCOMPARE(withBarStartingAt(few, 500, all), few);
            QCOMPARE(readingsOf(few, testRateHz).size(), few.size());
        }
    }

    void aPartFoundAgainHasNoBeatTwice() {
        const Beats again{{at(4) + 200, 1}, {at(5), 2}, {at(6) - 200, 3}};
        const Beats beats = withBeatsReplaced(even_, {at(4) + 100, at(6) - 100}, again);
        QCOMPARE(numbersOf(beats), numbersOf(even_));
        QCOMPARE(beats[6], again[2]);
    }

    void theCurveTellsTemposBreaksAndOddBars() {
        Beats beats = joined(withoutBeat(even_, at(2)), beatsAt(90, 8, 30));
        beats[5].position += beat / 20;
        const std::vector<BeatReading> readings = readingsOf(beats, testRateHz);
        QCOMPARE(readings[1].bpm, 120);
        VERIFY_BELOW(126, readings[5].bpm);
        VERIFY_BELOW(std::abs(readings[5].smoothBpm - 120), 0.5);
        QCOMPARE(readings[10].smoothBpm, 0);
        QCOMPARE(readings[11].smoothBpm, 90);
        QCOMPARE(readings[11].bar, 13);
        QVERIFY(std::ranges::none_of(readings, &BeatReading::oddBarLength));
        QCOMPARE(readingsOf(added(even_, at(5) + 9000), testRateHz)[4].oddBarLength, 5);
        QCOMPARE(beatlessParts(beats, all, testRateHz),
                 (std::vector<Range>{{at(11), beats[11].position}, {beats[18].position, length}}));
    }

    void aProjectKeepsItsBeats() {
        Project project{.audioPath = "/a.wav"};
        QVERIFY(projectAsText(project, "/p.selebi").find("\"beats\"") == std::string::npos);
        project.beats = {{0, 4}, {10, 1}, {20, 2}, {40, 4}, {50, 1}, {60, 1}, {70, 64}};
        const QString text = QString::fromStdString(projectAsText(project, "/p.selebi"));
        QCOMPARE(parseProject(text.toStdString(), "/p.selebi").beats, project.beats);
        for (const auto& [right, wrong] : {std::pair{" 50\n", " 40\n"},
                                           {" 70\n", " 70, 80\n"},
                                           {" 70\n", " \"x\"\n"},
                                           {"\"first\": 64", "\"first\": 0"}}) {
            const std::string broken = QString(text).replace(right, wrong).toStdString();
            VERIFY_CONTAINS(failureOf([&] { std::ignore = parseProject(broken, "/p.selebi"); }),
                            "beats[");
        }
    }
};

SELEBI_SUITE(BeatEditingTest)

} // namespace selebi::test

#include "beat_editing_test.moc"
