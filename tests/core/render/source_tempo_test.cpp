#include "core/files/binary.h"
#include "core/files/stated_tempo.h"
#include "core/files/tags/acid.h"
#include "core/render/batch.h"
#include "tests/support/suite.h"
#include "tests/support/test_files.h"

#include <QTest>

#include <bit>

namespace selebi::test {

class SourceTempoTest : public QObject {
    Q_OBJECT

    static AudioBuffer clickLoop(double bpm, int beats) {
        const double beatFrames = 60 * testRateHz / bpm;
        AudioBuffer loop(1, std::llround(beats * beatFrames));
        for (int beat = 0; beat < beats; ++beat) {
            mixInto(loop, noise(400), std::llround(beat * beatFrames), 3);
        }
        return loop;
    }

    static AudioMetadata withAcid(float bpm, AudioMetadata metadata = {}) {
        metadata.foreignParts.push_back(
            {Container::Wav, "acid",
             std::string(20, '\0') + bytesOfNumber(std::bit_cast<std::uint32_t>(bpm), 4, false)});
        return metadata;
    }

    static std::string tempoOf(const std::string& name, const AudioBuffer& sound,
                               const AudioMetadata& metadata = {}) {
        try {
            return findSourceTempo(Piece({{name, sourceOf(sound), {}, metadata}}))
                .description()
                .text();
        } catch (const Error&) {
            return "none";
        }
    }

private slots:
    void namesAreReadAsPeopleWriteThem() {
        for (const auto& [name, bpm] :
             std::vector<std::pair<std::string, double>>{{"funk_97bpm", 97},
                                                         {"Funk 97 BPM", 97},
                                                         {"bpm97", 97},
                                                         {"BPM_97_take_30", 97},
                                                         {"097bpm-Am", 97},
                                                         {"Loop (97.5 bpm)", 97.5},
                                                         {"97,5BPM", 97.5},
                                                         {"01.97bpm", 97},
                                                         {"45.120bpm", 120},
                                                         {"128.000bpm", 128},
                                                         {"120bpm_64", 120},
                                                         {"loop_64_bpm128", 128},
                                                         {"TR808_kit2_140BPM", 140},
                                                         {"2019_03_174_bpm", 174},
                                                         {"ドラム97bpm", 97},
                                                         {"Tempo 88", 88},
                                                         {"90bpmAm", 90},
                                                         {"funkBPM110", 110}}) {
            const std::vector<double> found = temposInName(name).labelled;
            QVERIFY2(found == std::vector{bpm}, name.c_str());
        }
        for (const char* name : {"07 Song", "Summer 1999", "track 120", "mix_96k_24bit", "TR808",
                                 "song 128kbps", "80s synth", "bpm", "0bpm", ""}) {
            QVERIFY2(temposInName(name).labelled.empty() && temposInName(name).bare.empty(), name);
        }
    }

    void tagsComeBeforeTheNameAndTheNameBeforeTheSound() {
        const AudioBuffer loop = clickLoop(100, 8);
        const AudioMetadata tagged{.tags = {{"bpm", "110 BPM"}}};
        QCOMPARE(tempoOf("a_90bpm.wav", loop, tagged), "110 BPM, from the tags");
        QCOMPARE(tempoOf("a_90bpm.wav", loop, withAcid(80)), "80 BPM, from the ACID data");
        QCOMPARE(tempoOf("a.wav", loop, withAcid(110.25F, tagged)),
                 "110.25 BPM, from the ACID data");
        QCOMPARE(tempoOf("a_90bpm.wav", loop, {.tags = {{"bpm", "0"}}}), "90 BPM, from the name");
        QCOMPARE(tempoOf("90bpm/a.wav", loop), "100 BPM, from the sound");
        QCOMPARE(tempoOf("a.wav", tone(220, 100000)), "none");
    }

    void aBareNumberNeedsTheLengthOrTheSound() {
        QCOMPARE(tempoOf("pad_128_Am.wav", tone(220, 82688)), "128 BPM, from the name");
        QCOMPARE(tempoOf("pad_127_Am.wav", tone(220, 82688)), "none");
        QCOMPARE(tempoOf("loop_72.wav", clickLoop(100, 8)), "100 BPM, from the sound");
        QCOMPARE(tempoOf("loop_75.wav", clickLoop(100, 8)), "100 BPM, from the sound");
        QCOMPARE(tempoOf("loop_50.wav", clickLoop(100, 8)), "50 BPM, from the name");
    }

    void aBatchReachesTheTempoStatesItAndSkipsWhatHasNone() {
        const TestFolder folder;
        const std::vector paths{folder.path("drone.wav"), folder.path("a_97bpm.flac"),
                                folder.path("b.wav")};
        saveAudio(paths[0], tone(220, 50000));
        saveAudio(paths[1], clickLoop(97, 4), {Container::Flac, Encoding::Int16});
        saveAudio(paths[2], clickLoop(140, 4), {}, withAcid(70, {.tags = {{"bpm", "140"}}}));
        Project project;
        project.selectedId = project.addMethod("pv");
        const auto results = runBatch(paths, atTempo(sameSettingsAs(project), 120),
                                      {.folder = folder.path("out"), .findsTempo = true});
        VERIFY_CONTAINS(results[0].error.value_or(Message()).text(), "drone.wav\" was skipped");
        for (const BatchResult& result : {results[1], results[2]}) {
            const AudioFile written = openAudioFile(result.outputPath);
            VERIFY_BELOW(std::abs(written.source->frameCount() - 88200), 2);
            QCOMPARE(written.metadata.tags.at("bpm"), "120");
        }
        VERIFY_BELOW(
            std::abs(acidBpm(openAudioFile(results[2].outputPath).metadata).value_or(0) - 120),
            0.01);
    }
};

SELEBI_SUITE(SourceTempoTest)

} // namespace selebi::test

#include "source_tempo_test.moc"
