#include "tests/support/drum_pattern.h"
#include "tests/support/stretching.h"
#include "tests/support/suite.h"

#include <QTest>

#include <map>

namespace selebi::test {

/// Whatever the workbench offers for a rival method must be true to what that method does.
class RivalControlsTest : public QObject {
    Q_OBJECT

    static const Method& method() {
        QFETCH_GLOBAL(const QString, id);
        return methodById(id.toStdString());
    }

    static StretchJob drumsOverAChord() {
        AudioBuffer mix(1, 30000);
        mixInto(mix, recording("loop_amen"));
        mixInto(mix, tone(440, mix.frameCount()), 0, 0.1F);
        return jobFor(mix, 2);
    }

    static std::map<Position, std::vector<float>> columnsOf(const Layer& layer,
                                                            const StretchJob& job, Range range) {
        std::map<Position, std::vector<float>> columns;
        layer.visit(job, range, [&](const LayerColumn& column) {
            columns[column.span.begin].assign(column.values.begin(), column.values.end());
        });
        return columns;
    }

private slots:
    void initTestCase_data() {
        QTest::addColumn<QString>("id");
        for (const char* id : {"hpss", "dialga", "nspv", "fuzzy", "stn"}) {
            QTest::newRow(id) << QString(id);
        }
    }

    void everyParameterChangesTheSoundAndWorksAtItsLimits() {
        const StretchJob job = drumsOverAChord();
        const AudioBuffer usual = stretch(method(), job);
        for (const Parameter& parameter : method().parameters) {
            double largestChangeDb = -200;
            for (const double value : {parameter.minimum, parameter.maximum}) {
                StretchJob changed = job;
                changed.settings.set(parameter, value);
                const double changeDb = errorDb(usual, stretch(method(), changed));
                QVERIFY2(changeDb < 10, parameter.key.data());
                largestChangeDb = std::max(largestChangeDb, changeDb);
            }
            QVERIFY2(largestChangeDb > -40, parameter.key.data());
        }
    }

    void soloedPartsAddUpToTheInputAndToTheWhole() {
        const Parameter* solo = method().findParameter(soloKey);
        QCOMPARE(solo != nullptr, method().id == "hpss" || method().id == "stn");
        for (const double factor : {1.0, 1.5}) {
            StretchJob job = drumsOverAChord();
            job.timeMap = TimeMap::constant(job.source->frameCount(), factor);
            const AudioBuffer whole = stretch(method(), job);
            AudioBuffer sum(1, whole.frameCount());
            for (int part = 1; solo != nullptr && part < std::ssize(solo->choices); ++part) {
                job.settings.set(*solo, part);
                const AudioBuffer alone = stretch(method(), job);
                VERIFY_BELOW(levelDb(whole.channel(0)) - levelDb(alone.channel(0)), 20);
                mixInto(sum, alone);
            }
            QVERIFY(solo == nullptr || errorDb(whole, sum) < -100);
        }
    }

    void layersCoverTheirRangeAndAgreeWithAnyOther() {
        const StretchJob job = drumsOverAChord();
        QCOMPARE(method().layers.empty(), method().id == "nspv");
        for (const Layer& layer : method().layers) {
            const auto whole = columnsOf(layer, job, job.source->whole());
            const auto part = columnsOf(layer, job, {11111, 17000});
            QVERIFY(part.begin()->first <= 11111 && std::next(part.begin())->first > 11111);
            QVERIFY(part.rbegin()->first < 17000);
            QVERIFY(whole.upper_bound(part.rbegin()->first)->first >= 17000);
            float largest = 0;
            for (const auto& [begin, values] : part) {
                QVERIFY(values == whole.at(begin));
                largest = std::max(largest, *std::max_element(values.begin(), values.end()));
            }
            QVERIFY(largest > 0.01F && largest <= 1);
        }
    }

    void eventsLieOnTheAttacksHoweverTheRangeIsCut() {
        const DrumPattern drums = dryHits();
        const StretchJob job = jobFor(drums.audio, 2);
        const std::vector<Event> events = findEvents(method(), job, job.source->whole());
        QCOMPARE(events.empty(), method().id == "hpss");
        const auto hasEvent = [&](Position attack) {
            return std::any_of(events.begin(), events.end(), [&](const Event& event) {
                return std::abs(event.position - attack) < job.source->framesIn(0.003);
            });
        };
        const auto found = std::count_if(drums.attacks.begin(), drums.attacks.end(), hasEvent);
        QVERIFY2(events.empty() || found >= 11, qPrintable(QString::number(found)));

        std::vector<Event> joined;
        for (Position at = 0; at < job.source->frameCount(); at += 17000) {
            const std::vector<Event> part = findEvents(method(), job, {at, at + 17000});
            joined.insert(joined.end(), part.begin(), part.end());
        }
        QVERIFY(joined == events);
    }

    void steadySoundHasNoEvents() {
        for (const AudioBuffer& steady : {tone(70, 60000), tone(1234.5, 60000), noise(60000)}) {
            QCOMPARE(findEvents(method(), jobFor(steady, 2), {8000, 52000}).size(), 0U);
        }
    }

    void crowdedEditsOnASteepMapLeaveNoGap() {
        constexpr int rate = 8000;
        StretchJob job = jobFor(noise(6000), 1, rate);
        job.timeMap = TimeMap::through(
            std::vector<TimePoint>{{2000, 200}, {2200, 6600}, {4000, 8400}, {6000, 9000}});
        for (const Position at :
             {0, 1, 900, 905, 1999, 2000, 2001, 2003, 2100, 2199, 2201, 3000, 5999}) {
            job.edits.push_back({at, {at, at % 2 == 0 ? 1 : 0.3}});
        }
        const AudioBuffer result = stretch(method(), job);
        for (Position at = 0; at < result.frameCount(); at += 200) {
            const double level = levelDb(result.channel(0).subspan(at, 200));
            QVERIFY2(level > -45 && level < -8,
                     qPrintable(QString("%1 dB at %2").arg(level).arg(at)));
        }
    }

    void anEventsRateAndSwitchAreHeard() {
        AudioBuffer mix = tone(440, 30000, testRateHz, 0.02);
        mixInto(mix, dryHit("drum_snare_hard"), 12000);
        StretchJob job = jobFor(mix, 2);
        const AudioBuffer usual = stretch(method(), job);
        for (const Event& event : findEvents(method(), job, {11800, 12200})) {
            job.edits = {{event.position, event}};
            QVERIFY(stretch(method(), job) == usual);
            job.edits[0].event.rate = 0.5;
            const AudioBuffer halved = stretch(method(), job);
            VERIFY_BELOW(-30, errorDb(usual, halved));
            job.edits[0].event.enabled = false;
            const AudioBuffer disabled = stretch(method(), job);
            VERIFY_BELOW(-30, errorDb(halved, disabled));
            job.edits[0].removed = true;
            QVERIFY(stretch(method(), job) == disabled);
        }
        QCOMPARE(job.edits.empty(), !method().detectEvents);
    }
};

SELEBI_SUITE(RivalControlsTest)

} // namespace selebi::test

#include "rival_controls_test.moc"
