#include "core/files/pitch_map_file.h"
#include "core/project/project_file.h"
#include "tests/support/suite.h"
#include "tests/support/test_files.h"

#include <QTest>

namespace selebi::test {

class PitchMapTest : public QObject {
    Q_OBJECT

    using Curve = std::vector<PitchPoint>;

    static Curve curveOf(const std::string& text, PitchUnit unit = PitchUnit::Semitones) {
        return parsePitchMap(text, "map", unit, testRateHz, 200000);
    }

private slots:
    void readsStepsHoweverTheyWereSaved() {
        const Curve expected{{44099, 0}, {44100, 3}, {88199, 3}, {88200, -2.5}};
        for (const char* text :
             {"44100 3\n88200 -2.5",
              "\xEF\xBB\xBF# mine\r\n0 0\r\n44100\t+3\r\n\r\n88200  -2.50\r\n",
              "Frame;Semitones\n44100;3\n88200;-2,5\n", "44100,3\n88200,-2.5 // down\n",
              "Pitch,Note,Frame\n3,up,44100\n-2.5,down,88200\n", "44100 3\n88200 \u22122,5\n",
              "88200 -2.5\n44100 9\n44100 3\n60000 3\n900000 1\n", "44 100\t3\n88 200\t-2.5\n"}) {
            QVERIFY2(curveOf(text) == expected, text);
        }
        QCOMPARE(curveOf("0 2\n1000 0,5\n", PitchUnit::Ratio),
                 (Curve{{0, 12}, {999, 12}, {1000, -12}}));
    }

    void namesWhatIsWrong() {
        for (const auto& [text, cause] :
             {std::pair{"", "holds no pitch map"},
              {"0 0\n1.5 3\n", "line 2: 1.5 looks like seconds"},
              {"0 0\n50000 37\n", "line 2: \"37\" is not a number of semitones from -36 to 36"},
              {"0 0\n50000\n", "line 2: expected a source frame and a pitch"},
              {"-5 1\n", "is not a frame"},
              {"44.100 1\n", "could be seconds or 44100 frames"},
              {"300000 1\n", "has only 200000 frames"}}) {
            VERIFY_CONTAINS(failureOf([text = text] { curveOf(text); }), cause);
        }
        VERIFY_CONTAINS(failureOf([] { curveOf("0 440\n", PitchUnit::Ratio); }),
                        "multiplier from 0.125 to 8");
    }

    void projectsNeedTheSecondVersionOnlyForWhatIsNew() {
        const std::string path = "/p/a.selebi";
        const auto textWith = [&](Timing timing) {
            return projectAsText({.audioPath = "/p/a.wav", .timing = std::move(timing)}, path);
        };
        VERIFY_CONTAINS(textWith({.pitchSemitones = 3, .keepFormants = true}), "\"version\": 1");
        for (const Timing& timing : {Timing{.pitchCurve = {{0, 1.25}, {70, -3}}},
                                     Timing{.formantSemitones = -2}, Timing{.varispeed = true}}) {
            VERIFY_CONTAINS(textWith(timing), "\"version\": 2");
            QCOMPARE(parseProject(textWith(timing), path).timing, timing);
        }
        for (const auto& [timing, cause] :
             {std::pair{Timing{.pitchCurve = {{70, 1}, {70, 2}}}, "does not move forward"},
              {Timing{.pitchCurve = {{0, 40}}}, "semitones"},
              {Timing{.pitchSemitones = 30, .pitchCurve = {{0, 10}}}, "transposition at 40"},
              {Timing{.formantSemitones = 19}, "formantSemitones"}}) {
            const std::string text = textWith(timing);
            VERIFY_CONTAINS(failureOf([&] { static_cast<void>(parseProject(text, path)); }), cause);
        }
    }
};

SELEBI_SUITE(PitchMapTest)

} // namespace selebi::test

#include "pitch_map_test.moc"
