#include "tests/support/player_rig.h"
#include "tests/support/signals.h"
#include "tests/support/suite.h"

#include <QTest>

namespace selebi::test {

/// On a silent recording, so that all that is heard is the clicks.
class MetronomeTest : public QObject {
    Q_OBJECT

    using Frames = std::vector<Position>;

    static constexpr Position fade = 441;
    static constexpr Position beat = 4410; ///< in the original: 600 BPM keeps the tests short
    const SharedSource silence_ = sourceOf(AudioBuffer(2, 20 * beat));
    std::unique_ptr<PlayerRig> rig_;

    Player& player() { return rig_->player; }

    static Project projectAt(double factor) {
        Project project;
        project.timing.grid = {.bpm = 600, .beatsPerBar = 3};
        project.timing = withFactor(project.timing, factor);
        return project;
    }

    void supply(const Project& project, const SharedSource& source) {
        const Candidate candidate{.id = 1, .methodId = "pv"};
        player().setTracks(source, {{1, std::make_shared<Rendition>(source, project, candidate)}});
        player().setMetronome(
            Metronome{project.timing.timeMap(source->frameCount()), project.timing.grid});
    }
    void supply(const Project& project) { supply(project, silence_); }

    /// A click starts at its peak.
    static Frames clicksIn(const AudioBuffer& heard, float above = 0.07F) {
        Frames found;
        for (Position frame = 0; frame < heard.frameCount(); ++frame) {
            if (heard.channel(1)[frame] > above && (found.empty() || frame > found.back() + 400)) {
                found.push_back(frame);
            }
        }
        return found;
    }
    static Frames accentsIn(const AudioBuffer& heard) { return clicksIn(heard, 0.11F); }

    static Frames every(Position period, Position first, int count) {
        Frames frames;
        for (int index = 0; index < count; ++index) {
            frames.push_back(first + index * period);
        }
        return frames;
    }

private slots:
    void init() {
        rig_ = std::make_unique<PlayerRig>();
        supply(projectAt(2));
        player().select(1);
    }

    void isSilentUntilSwitchedOnAndAccentsEachBar() {
        player().play();
        QCOMPARE(rig_->record(5000), AudioBuffer(2, 5000));
        player().setMetronomeOn(true);
        const AudioBuffer heard = rig_->record(12 * beat);
        QCOMPARE(clicksIn(heard), every(2 * beat, 2 * beat - 5000, 6));
        QCOMPARE(accentsIn(heard), every(6 * beat, 6 * beat - 5000, 2));
        player().setMetronome(std::nullopt);
        rig_->record(fade);
        QCOMPARE(rig_->record(3 * beat), AudioBuffer(2, 3 * beat));
    }

    void clicksAtTheSameMusicalPlaceInEveryTrack() {
        Project project;
        project.timing = {.factor = 1.5,
                          .markers = {{10000, 20000}},
                          .grid = {.bpm = 533, .origin = 777},
                          .trim = Range{3000, 20 * beat}};
        supply(project);
        player().setMetronomeOn(true);
        const TimeMap map = project.timing.timeMap(silence_->frameCount());
        Frames stretched;
        Frames original;
        for (int index = 2; index < 8; ++index) {
            const double output = 777 + index * 60.0 * testRateHz / 533;
            stretched.push_back(std::llround(output) - 6000);
            original.push_back(std::llround(map.toSource(output)) - 3000 + fade);
        }
        player().play();
        QCOMPARE(clicksIn(rig_->record(stretched.back() + 100)), stretched);
        player().pause();
        rig_->record(fade);
        player().select(originalTrack);
        player().seek(0);
        player().play();
        const Frames heard = clicksIn(rig_->record(original.back() + 100));
        QCOMPARE(Frames(heard.end() - 6, heard.end()), original);
    }

    void keepsItsPlaceThroughAResampler() {
        rig_ = std::make_unique<PlayerRig>(OutputFormat{48000, 6});
        supply(projectAt(1));
        player().setMetronomeOn(true);
        player().play();
        QCOMPARE(clicksIn(rig_->record(47000, 333)), every(4800, 0, 10));
    }

    void clicksOnceAtASeamThatMissesTheBeatByALittle() {
        player().setMetronomeOn(true);
        for (const Position early : {-30, 0, 1}) {
            for (const Position late : {-1, 0, 30}) {
                const Range loop{3 * beat + early, 5 * beat + late};
                player().setLoop(loop);
                player().seek(loop.begin);
                player().play();
                const AudioBuffer heard = rig_->record(6 * loop.length());
                QCOMPARE(clicksIn(heard).size(), 6U);
                QCOMPARE(accentsIn(heard), every(2 * loop.length(), fade - 2 * early, 3));
                player().pause();
                rig_->record(fade);
            }
        }
    }

    void countsInOnTheGridAndThenPlays_data() {
        QTest::addColumn<int>("track");
        QTest::addColumn<int>("start");
        QTest::newRow("at the very start") << 1 << 0;
        QTest::newRow("on a bar") << 1 << int{3 * beat};
        QTest::newRow("a pickup") << 1 << int{3 * beat - 1000};
        QTest::newRow("the original, late") << originalTrack << int{2 * beat + 2500};
    }
    void countsInOnTheGridAndThenPlays() {
        QFETCH(int, track);
        QFETCH(int, start);
        const Position factor = track == 1 ? 2 : 1;
        const Position untilBar = factor * ((3 * beat - start) % (3 * beat));
        const Position music = 3 * factor * beat - untilBar;
        player().select(track);
        for (const bool on : {false, true}) {
            player().setMetronomeOn(on);
            player().seek(start);
            player().playAfterCountIn(3);
            QCOMPARE(player().status().countInBeatsLeft, 3);
            const AudioBuffer heard = rig_->record(5 * factor * beat);
            QCOMPARE(clicksIn(heard), every(factor * beat, 0, on ? 5 : 3));
            QCOMPARE(accentsIn(heard).front(), 0);
            QCOMPARE(player().status().playhead, start + (heard.frameCount() - music) / factor);
            player().pause();
            rig_->record(fade);
        }
    }

    void leavesTheMusicAsItIs() {
        const AudioBuffer samples = noise(10 * beat, 2);
        supply(projectAt(2), sourceOf(samples));
        player().select(originalTrack);
        player().seek(beat);
        player().playAfterCountIn(2);
        for (const int left : {2, 1}) {
            rig_->record(beat - 1);
            QCOMPARE(player().status().countInBeatsLeft, left);
            QCOMPARE(player().status().playhead, beat);
            rig_->record(1);
        }
        QCOMPARE(player().status().countInBeatsLeft, 0);
        QCOMPARE(rig_->record(5000), partOf(samples, {beat, beat + 5000}));

        player().pause();
        player().setMetronome(std::nullopt);
        player().seek(beat);
        player().playAfterCountIn(2);
        QCOMPARE(player().status().countInBeatsLeft, 0);
        QCOMPARE(partOf(rig_->record(fade + 500), {fade, fade + 500}),
                 partOf(samples, {beat, beat + 500}));
    }

    void aCountInSurvivesChangesAndEndsWithAPause() {
        player().seek(6 * beat);
        player().playAfterCountIn(4);
        QCOMPARE(clicksIn(rig_->record(3 * beat)), every(2 * beat, 0, 2));
        supply(projectAt(1));
        QCOMPARE(clicksIn(rig_->record(beat)), Frames{beat / 2});
        player().setMetronome(std::nullopt);
        player().setDevice({"Headphones"});
        QCOMPARE(clicksIn(rig_->record(beat)), Frames{beat / 2});
        QCOMPARE(player().status().countInBeatsLeft, 1);
        QCOMPARE(clicksIn(rig_->record(beat / 2 + 1000)), Frames{});
        QCOMPARE(player().status().playhead, 6 * beat + 1000);

        supply(projectAt(1));
        player().playAfterCountIn(4);
        rig_->record(1000);
        player().pause();
        QCOMPARE(player().status().countInBeatsLeft, 0);
    }

    void countsLapsWhileTheSpeedRises() {
        player().setLoop({beat, 2 * beat});
        player().playAfterCountIn(1);
        rig_->record(4 * beat - 1);
        QCOMPARE(player().status().laps, 0);
        rig_->record(1);
        int laps = 1;
        for (const double factor : {1.8, 1.5, 1.2, 1.0}) {
            QCOMPARE(player().status().laps, laps);
            supply(projectAt(factor));
            rig_->record(std::llround(factor * beat) - 1);
            QCOMPARE(player().status().laps, laps++);
            rig_->record(1);
        }
        player().select(originalTrack);
        player().seek(beat + 100);
        rig_->record(1000);
        QCOMPARE(player().status().laps, 5);
        player().pause();
        player().play();
        QCOMPARE(player().status().laps, 0);
    }
};

SELEBI_SUITE(MetronomeTest)

} // namespace selebi::test

#include "metronome_test.moc"
