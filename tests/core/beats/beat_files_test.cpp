#include "core/beats/beat_labels.h"
#include "core/beats/tempo_midi.h"
#include "core/files/binary.h"
#include "tests/core/beats/pulses.h"
#include "tests/support/suite.h"
#include "tests/support/test_files.h"

#include <QTest>

namespace selebi::test {

class BeatFilesTest : public QObject {
    Q_OBJECT

    static std::vector<Beat> parsed(std::string_view text) {
        return parseBeats(text, "beats.txt", testRateHz, Position{100} * testRateHz);
    }

    /// The sixteenth notes of a MIDI file of meta events, as a DAW would lay them out.
    struct Ruler {
        std::vector<Beat> sixteenths;
        int tempoCount = 0;

        explicit Ruler(const std::string& midi) {
            double seconds = 0;
            Position tempo = 0;
            int perBar = 16;
            int place = 0;
            for (std::size_t at = 22; at < midi.size(); at += 3 + midi[at + 2]) {
                Position ticks = 0;
                for (bool more = true; more; ++at) {
                    ticks = ticks << 7 | (midi[at] & 0x7F);
                    more = (midi[at] & 0x80) != 0;
                }
                for (; ticks > 0; ticks -= numberAt(midi, 12, 2, true) / 4) {
                    sixteenths.push_back({std::llround(seconds * testRateHz), place + 1});
                    place = (place + 1) % perBar;
                    seconds += static_cast<double>(tempo) / 4e6;
                }
                if (midi[at + 1] == '\x51') {
                    tempo = numberAt(midi, at + 3, 3, true);
                    ++tempoCount;
                } else if (midi[at + 1] == '\x58') {
                    perBar = midi[at + 3] * 16 >> midi[at + 4];
                }
            }
        }
    };

private slots:
    void labelsComeBackTheSame() {
        std::vector<Beat> beats = beatsAt(97, 40, 0.3, 0.03, 3);
        beats.erase(beats.begin());
        QVERIFY(parsed(beatsAsLabels(beats, testRateHz)) == beats);
        const std::vector<Beat> few{{22050, 4}, {44100, 1}};
        QCOMPARE(beatsAsLabels(few, testRateHz),
                 "0.5000000\t0.5000000\t0.4\n1.0000000\t1.0000000\t1.1\n");
    }

    void readsOtherProgramsLists() {
        for (const char* text :
             {"0.5\n1.0\n1.5\n2.0\n2.5\n",
              "\uFEFF0,5\t0,5\t1,1\r\n1\t1\t1,2\r\n1,5\t1,5\t\r\n2\t2\t1,4\r\n2,5\t2,5\t2,1\r\n",
              "0.5\t1\n1.0\t2\n1.5\t3\n2.0\t4\n2.5\t1\n",
              "0.5,1.1\n1.0,1.2\n1.5,1.3\n2.0,1.4\n2.5,2.1\n",
              "2.5 2.5 x\n0.5 0.5 x\n1 1 x\n1.001 1.001 x\n1.5 1.5 x\n2 2 x"}) {
            QVERIFY2(parsed(text) == beatsAt(120, 5, 0.5), text);
        }
        QVERIFY(parsed("1\t1\t\n2\t2\t1\n3\t3\t\n4\t4\t\n5\t5\t1\n") ==
                std::vector<Beat>({{44100, 3}, {88200, 1}, {132300, 2}, {176400, 3}, {220500, 1}}));
        VERIFY_CONTAINS(failureOf([] { parsed("# beats\n2.5\t1\n\n300.5\t2\n"); }), "line 4");
    }

    void midiBarsAndBeatsFallOnTheBeats() {
        for (const double leadIn : {0.0, 0.2, 0.6, 7.3}) {
            for (const int pickup : {0, 2}) {
                std::vector<Beat> beats = beatsAt(110, 60, leadIn, 0.04, 3);
                beats.erase(beats.begin() + 20, beats.begin() + 33);
                beats.erase(beats.begin(), beats.begin() + pickup);
                const Ruler ruler(tempoMapAsMidi(beats, testRateHz));
                for (const Beat& beat : std::span(beats).subspan(pickup > 0 ? 1 : 0)) {
                    const Beat nearest =
                        std::ranges::min(ruler.sixteenths, {}, [&](const Beat& each) {
                            return std::abs(each.position - beat.position);
                        });
                    VERIFY_BELOW(std::abs(nearest.position - beat.position), 9);
                    QCOMPARE(nearest.numberInBar, 4 * beat.numberInBar - 3);
                }
            }
        }
    }

    void steadyBeatsHaveOneMidiTempo() {
        QCOMPARE(Ruler(tempoMapAsMidi(beatsAt(133, 200), testRateHz)).tempoCount, 1);
    }
};

SELEBI_SUITE(BeatFilesTest)

} // namespace selebi::test

#include "beat_files_test.moc"
