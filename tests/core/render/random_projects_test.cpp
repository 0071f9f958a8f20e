#include "core/audio/streams.h"
#include "core/files/paths.h"
#include "core/files/time_map_file.h"
#include "core/methods/method_table.h"
#include "core/project/project_file.h"
#include "core/render/rendition.h"
#include "core/time/pitch_curve.h"
#include "core/time/warp.h"
#include "tests/support/suite.h"
#include "tests/support/test_files.h"

#include <QTest>

#include <random>

namespace selebi::test {

/// Draws from the generator's own numbers, which are the same in every standard library.
class Dice {
public:
    explicit Dice(unsigned seed) : random_(seed) {}

    Position below(Position count) { return static_cast<Position>(random_()) % count; }
    bool oneIn(int count) { return below(count) == 0; }
    /// Often at either end, where faults live.
    double between(double least, double most) {
        const double share = std::clamp(static_cast<double>(below(1200) - 100) / 1000, 0.0, 1.0);
        return std::lerp(least, most, share);
    }
    double scaleBetween(double least, double most) {
        return std::clamp(std::exp(between(std::log(least), std::log(most))), least, most);
    }

private:
    std::mt19937 random_;
};

SharedSource randomSource(Dice& dice) {
    const int rate = std::array{8000, 8000, 11025, 22050, 44100}[dice.below(5)];
    const Position length = 1 + dice.below(dice.oneIn(4) ? 100 : 6000);
    AudioBuffer audio =
        dice.oneIn(2) ? noise(length, 1 + static_cast<int>(dice.below(3))) : AudioBuffer(2, length);
    if (dice.oneIn(2)) {
        mixInto(audio,
                tone(dice.between(0, rate / 2.0), length, rate, dice.scaleBetween(1e-20, 100)));
    }
    for (Position count = dice.below(6); count > 0; --count) {
        audio.channel(0)[dice.below(length)] = 1;
    }
    return sourceOf(std::move(audio), rate);
}

Settings randomSettings(Dice& dice, const Method& method) {
    Settings settings;
    for (const Parameter& parameter : method.parameters) {
        const double value = dice.between(parameter.minimum, parameter.maximum);
        if (dice.oneIn(2)) {
            settings.set(parameter,
                         parameter.scale == Parameter::Scale::Choice
                             ? static_cast<double>(dice.below(std::ssize(parameter.choices)))
                         : parameter.scale == Parameter::Scale::Integer ? std::round(value)
                                                                        : value);
        }
    }
    return settings;
}

Timing randomTiming(Dice& dice, const AudioSource& source) {
    const Position length = source.frameCount();
    const auto anyRange = [&] {
        const Position begin = dice.below(length);
        return Range{begin, begin + 1 + dice.below(length - begin)};
    };
    // A pitch shift takes its share of the factor's range, so it gets a milder map.
    const bool shifted = dice.oneIn(4);
    Timing timing{.factor = shifted ? dice.scaleBetween(0.5, 3)
                                    : dice.scaleBetween(0.1, dice.oneIn(6) ? 32 : 4),
                  .seamlessLoop = dice.oneIn(3),
                  .pitchSemitones = shifted ? dice.between(-24, 24) : 0,
                  .keepFormants = dice.oneIn(2)};
    for (Position count = shifted ? 0 : dice.below(5); count > 0; --count) {
        const Range range = anyRange();
        const double factor = dice.oneIn(4) ? 1 : dice.scaleBetween(0.1, 8);
        if (dice.oneIn(2)) {
            timing = withMarker(timing, {range.begin, dice.below(4 * length)}, length);
        } else if (dice.oneIn(2)) {
            timing = withRangeStretched(timing, range, factor, length);
        } else {
            timing = withRamp(timing, range, factor, dice.scaleBetween(0.1, 8), length,
                              source.sampleRateHz());
        }
    }
    if (dice.oneIn(3)) {
        timing.trim = anyRange();
    }
    return timing;
}

/// As far as the map leaves room for it.
Timing withRandomCurve(Dice& dice, Timing timing, Position length) {
    timing.varispeed = dice.oneIn(3);
    timing.formantSemitones = dice.oneIn(5) ? dice.between(-18, 18) : 0;
    const TimeMap map = timing.timeMap(length);
    const TimeMap part = partOfMap(map, timing.trim.value_or(Range{0, length}));
    const auto room = [&](double limit, double factor) {
        const double semitones = 12 * std::log2(limit / (timing.varispeed ? 1 : factor));
        return std::clamp(0.999 * semitones, -35.0, 35.0) - timing.pitchSemitones;
    };
    const double least = std::max(room(0.1, std::min(map.smallestFactor(), part.smallestFactor())),
                                  -maxPitchSemitones);
    const double most =
        std::min(room(32, std::max(map.largestFactor(), part.largestFactor())), maxPitchSemitones);
    for (Position count = least < 0 && most > 0 ? dice.below(6) : 0; count > 0; --count) {
        const Position at = dice.below(length);
        const double semitones = dice.oneIn(3) ? 0 : dice.between(least, most);
        const Range range{at, at + 1 + dice.below(dice.oneIn(2) ? 3 : length)};
        timing = dice.oneIn(2) ? withPitchPoint(timing, {at, semitones})
                               : withRangeShifted(timing, range, semitones, length);
    }
    return timing;
}

Project randomProject(Dice& dice, const Method& method, const AudioSource& source) {
    Project project{.audioPath = absolutePath("/music/a.wav"),
                    .timing = randomTiming(dice, source)};
    project.selectedId = project.addMethod(method.id, randomSettings(dice, method));
    for (Position count = dice.below(6); count > 0; --count) {
        project.edits.push_back(
            {dice.below(source.frameCount()),
             {dice.below(source.frameCount()), dice.between(0, 1), !dice.oneIn(4), true},
             dice.oneIn(4)});
    }
    if (dice.oneIn(2)) {
        project.timing = withRandomCurve(dice, project.timing, source.frameCount());
    }
    return project;
}

/// SELEBI_RANDOM_CASES asks for a longer search.
int caseCount(int usual) {
    return std::max(usual, qEnvironmentVariableIntValue("SELEBI_RANDOM_CASES"));
}

class RandomProjectsTest : public QObject {
    Q_OBJECT

private slots:
    void editsGiveTimingsThatFitAndSurviveSaving() {
        for (int seed = 0; seed < caseCount(1000); ++seed) {
            Dice dice(seed);
            const SharedSource source = randomSource(dice);
            const Method& method = allMethods()[seed % allMethods().size()];
            const std::string failure = failureOf([&] {
                const Project project = randomProject(dice, method, *source);
                QCOMPARE(parseProject(projectAsText(project, "/p/a.selebi"), "/p/a.selebi"),
                         project);
                static_cast<void>(Rendition::selected(source, project));
                const TimeMap map = project.timing.timeMap(source->frameCount());
                if (map.outputLength() > 0) {
                    const TimeMap again = parseTimeMap(
                        timeMapAsText(map), "map", source->sampleRateHz(), source->frameCount());
                    QVERIFY(std::ranges::equal(again.points(), map.points()));
                }
            });
            QVERIFY2(failure.empty(), (std::to_string(seed) + ": " + failure).c_str());
        }
    }

    void rendersFiniteSamplesFromAValidPlan_data() {
        QTest::addColumn<int>("seed");
        for (int seed = 0; seed < caseCount(8 * static_cast<int>(allMethods().size())); ++seed) {
            QTest::addRow("%s %d", allMethods()[seed % allMethods().size()].name, seed) << seed;
        }
    }

    void rendersFiniteSamplesFromAValidPlan() {
        QFETCH(int, seed);
        Dice dice(seed);
        const SharedSource source = randomSource(dice);
        const Method& method = allMethods()[seed % allMethods().size()];
        const Project project = randomProject(dice, method, *source);
        const Rendition rendition = Rendition::selected(source, project);
        const int channels = source->channelCount();
        const Position length = rendition.frameCount();
        if (!project.timing.trim || project.timing.markers.empty()) {
            QCOMPARE(length, std::llround(static_cast<double>(rendition.sourceRange().length()) *
                                          project.timing.factor));
        }

        const AudioBuffer whole = pullFrames(*rendition.start(), channels, length + 10);
        for (int channel = 0; channel < channels; ++channel) {
            QVERIFY(std::ranges::all_of(whole.channel(channel),
                                        [](float each) { return std::isfinite(each); }));
            QCOMPARE(std::ranges::count(whole.channel(channel).last(10), 0.0F), 10);
        }
        AudioBuffer pieces(channels, whole.frameCount());
        const auto stream = Rendition::selected(source, project, 2).start();
        for (Position at = 0; at < pieces.frameCount();) {
            const Position count = std::min(1 + dice.below(3000), pieces.frameCount() - at);
            pieces.copy(pullFrames(*stream, channels, count), {0, count}, at);
            at += count;
        }
        QVERIFY(pieces == whole);

        for (const MethodPlan::Band& band : method.plan(rendition.job(), source->whole()).bands) {
            for (std::size_t index = 1; index < band.frames.size(); ++index) {
                const Frame& before = band.frames[index - 1];
                const Frame& frame = band.frames[index];
                QVERIFY2(frame.source >= before.source && frame.output > before.output,
                         qPrintable(QString("%1>%2 follows %3>%4")
                                        .arg(frame.source)
                                        .arg(frame.output)
                                        .arg(before.source)
                                        .arg(before.output)));
                QVERIFY(frame.outputRange().begin < before.outputRange().end);
            }
        }
    }
};

SELEBI_SUITE(RandomProjectsTest)

} // namespace selebi::test

#include "random_projects_test.moc"
