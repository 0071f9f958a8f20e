#include "core/files/binary.h"
#include "core/files/metadata.h"
#include "core/files/pcm_header.h"
#include "core/render/moved_metadata.h"
#include "tests/support/file_bench.h"
#include "tests/support/suite.h"

#include <QTest>

#include <bit>
#include <random>

namespace selebi::test {
namespace {

std::string smplBody(Position note, Position fraction, Position id, Range loop) {
    return little(4,
                  {0, 0, 22675, note, fraction, 0, 0, 1, 0, id, 1, loop.begin, loop.end - 1, 0, 3});
}

std::string acidBody(Position note, Position beats, float bpm) {
    return little(4, {6}) + little(2, {note, 0x8000}) + little(4, {0, beats}) + little(2, {4, 4}) +
           little(4, {std::bit_cast<int>(bpm)});
}

std::string cuePoint(Position id, Position position) {
    return little(4, {id, position}) + "data" + little(4, {0, 0, position});
}

std::string cueTexts(Position markerId, Position regionId, Position regionLength,
                     const std::string& name) {
    return "adtl" + wavChunk("labl", little(4, {markerId}) + name + '\0') +
           wavChunk("labl", little(4, {regionId}) + "Solo" + '\0') +
           wavChunk("ltxt", little(4, {regionId, regionLength}) + "rgn " + little(4, {0, 0}));
}

std::string bextBody(Position timeReference, Position loudness) {
    std::string body = "Take 1";
    body.resize(338);
    body += little(8, {timeReference}) + little(2, {2}) + std::string(64, '\0') +
            little(2, {loudness, 0x7FFF, 0x7FFF, 0x7FFF, 0x7FFF});
    body.resize(602);
    return body + std::string(400, 'h'); // a longer history than libsndfile keeps
}

std::string aiffMarker(Position id, Position position, const std::string& name) {
    return big(2, {id}) + big(4, {position}) + big(1, {std::ssize(name)}) + name +
           std::string(1 - name.size() % 2, '\0');
}

std::string samplerWav() {
    return silentWav(9000,
                     wavChunk("cue ", little(4, {2}) + cuePoint(7, 1000) + cuePoint(3, 4000)) +
                         wavChunk("LIST", cueTexts(7, 3, 2000, "Caf\xE9\x92s")) +
                         wavChunk("smpl", smplBody(57, 1 << 30, 0, {3000, 7000})) +
                         wavChunk("inst", little(1, {57, -25, -3, 50, 60, 1, 127})));
}

} // namespace

/// Files that are built, and judged, byte by byte.
class ChunksTest : public QObject {
    Q_OBJECT

    FileBench bench_;

private slots:
    void movesMarkersRegionsLoopsAndTuning() {
        bench_.write("in.wav", samplerWav());
        QCOMPARE(bench_.convert("in.wav", "out.wav", {.factor = 2, .pitchSemitones = 2.5}), "");
        QCOMPARE(bench_.chunk("out.wav", "cue "),
                 little(4, {2}) + cuePoint(1, 2000) + cuePoint(2, 8000));
        QCOMPARE(bench_.chunk("out.wav", "LIST"), cueTexts(1, 2, 4000, "Café’s"));
        QCOMPARE(bench_.chunk("out.wav", "smpl"), smplBody(59, 3LL << 30, 3, {6000, 14000}));
        QCOMPARE(bench_.chunk("out.wav", "inst"), little(1, {60, 25, -3, 53, 63, 1, 127}));
    }

    void cutsARegionToASelectionAndTellsWhatFellOutside() {
        bench_.write("in.wav", samplerWav());
        VERIFY_CONTAINS(bench_.convert("in.wav", "out.wav", {.factor = 2}, Range{9000, 18000}),
                        "left out (2)");
        QCOMPARE(bench_.open("out.wav").metadata.cues, (std::vector<Cue>{{0, "Solo", 3000}}));
    }

    void carriesRegionsAndLoopsThroughCaf() {
        bench_.write("in.wav", samplerWav());
        QCOMPARE(bench_.convert("in.wav", "out.caf"),
                 "The loop points could not be kept as they were in CAF.\n"); // their count
        bench_.convert("out.caf", "out.wav");
        QCOMPARE(bench_.chunk("out.wav", "LIST"), cueTexts(1, 2, 2000, "Café’s"));
        QCOMPARE(bench_.chunk("out.wav", "smpl").substr(0, 52),
                 smplBody(57, 1 << 30, 3, {3000, 7000}).substr(0, 52));
        VERIFY_CONTAINS(bench_.convert("in.wav", "out.aiff"), "texts or lengths of the cue points");
    }

    void findsAnAiffLoopByTheIdsOfItsMarkers() {
        const auto instrument = [](Position note, Position detune, Position beginId,
                                   Position endId) {
            return big(1, {note, detune, 0, 127, 1, 127}) + big(2, {0, 1, beginId, endId, 0, 0, 0});
        };
        bench_.write("in.aiff",
                     silentAiff(9000, aiffChunk("MARK", big(2, {3}) + aiffMarker(5, 100, "Hit") +
                                                            aiffMarker(9, 7000, "") +
                                                            aiffMarker(2, 3000, "Hold")) +
                                          aiffChunk("INST", instrument(57, -10, 2, 9))));
        QCOMPARE(bench_.convert("in.aiff", "out.aiff", {.factor = 1.5, .pitchSemitones = -1.3}),
                 "");
        QCOMPARE(bench_.chunk("out.aiff", "MARK"), big(2, {3}) + aiffMarker(1, 4500, "Hold") +
                                                       aiffMarker(2, 10500, "end loop") +
                                                       aiffMarker(3, 150, "Hit"));
        QCOMPARE(bench_.chunk("out.aiff", "INST"), instrument(56, 20, 1, 2));
    }

    void followsWithAnAcidLoop() {
        bench_.write("in.wav", silentWav(12000, wavChunk("acid", acidBody(57, 8, 100))));
        QCOMPARE(bench_.convert("in.wav", "out.wav",
                                {.factor = 0.8, .trim = Range{0, 6000}, .pitchSemitones = -2}),
                 "");
        QCOMPARE(bench_.chunk("out.wav", "acid"), acidBody(55, 4, 125));
        VERIFY_CONTAINS(bench_.convert("in.wav", "out.flac", {.factor = 0.8}), "in FLAC: acid.");
        VERIFY_CONTAINS(bench_.bytes("out.flac"), "BPM=125");
    }

    void advancesTheTimeReference() {
        constexpr Position reference = 0xFFFFFF00;
        const auto ixml = [](Position high, Position low) {
            return "<BWFXML><BWF_TIME_REFERENCE_LOW>" + std::to_string(low) +
                   "</BWF_TIME_REFERENCE_LOW><BWF_TIME_REFERENCE_HIGH>" + std::to_string(high) +
                   "</BWF_TIME_REFERENCE_HIGH></BWFXML>";
        };
        bench_.write("in.wav", silentWav(9000, wavChunk("bext", bextBody(reference, -2300)) +
                                                   wavChunk("iXML", ixml(0, reference))));
        QCOMPARE(bench_.convert("in.wav", "out.wav"), "");
        QCOMPARE(bench_.chunk("out.wav", "bext"), bextBody(reference, -2300));
        // The selection starts 500 frames of the source into the trim.
        const Timing timing{.factor = 2, .trim = Range{1000, 9000}};
        VERIFY_CONTAINS(bench_.convert("in.wav", "out.wav", timing, Range{1000, 5000}),
                        "bext loudness");
        QCOMPARE(bench_.chunk("out.wav", "bext"), bextBody(reference + 1500, 0x7FFF));
        QCOMPARE(bench_.chunk("out.wav", "iXML"), ixml(1, 1500 - 0x100));

        bench_.write("in.wav",
                     silentWav(9000, wavChunk("bext", bextBody(testRateHz * 3600, 0x7FFF))));
        bench_.convert("in.wav", "out.opus");
        VERIFY_CONTAINS(bench_.bytes("out.opus"), "TIME_REFERENCE=" + std::to_string(48000 * 3600));
        bench_.convert("out.opus", "out.wav");
        QCOMPARE(numberAt(bench_.chunk("out.wav", "bext"), 338, 8, false), 48000 * 3600);
    }

    void keepsAnUnknownChunkOnlyWithAnUnchangedSound() {
        bench_.write("in.wav",
                     silentWav(9000, wavChunk("abcd", "odd") + wavChunk("JUNK", "filler")));
        QCOMPARE(bench_.convert("in.wav", "out.wav"), "");
        QCOMPARE(bench_.chunk("out.wav", "abcd"), "odd");
        VERIFY_CONTAINS(bench_.convert("in.wav", "out.wav", {.factor = 2}), "new sound: abcd.");
        QCOMPARE(bench_.chunk("out.wav", "abcd"), "");
    }

    void givesAnRf64FileItsSizesAndMarkers() {
        constexpr Position frames = Position{1} << 31;
        const WriteOptions options{{Container::Wav, Encoding::Int16},
                                   testRateHz,
                                   2,
                                   frames,
                                   {.cues = {{5, "a"}}, .sampleRateHz = testRateHz}};
        const auto [before, after] = pcmSurroundings(options, frames);
        const Position size = std::ssize(before) + 4 * frames + std::ssize(after) - 8;
        QVERIFY(before.starts_with(
            "RF64" + little(4, {-1}) + "WAVE" +
            wavChunk("ds64", little(8, {size, 4 * frames, frames}) + little(4, {0}))));
        QVERIFY(before.ends_with("data" + little(4, {-1})));
        QVERIFY(after.starts_with("cue "));
    }

    void servesAFileThatLibsndfileWritesByItself() {
        const AudioMetadata metadata{
            .tags = {{"title", "曲"}, {"mood", "calm"}}, .cues = {{5, "a"}}, .loops = {{{10, 90}}}};
        File file = File::scratch();
        SoundFile sound(file, SF_FORMAT_WAV | SF_FORMAT_PCM_16, testRateHz, 1);
        writeMetadata(sound, metadata);
        sf_writef_float(sound.handle(), noise(100).channel(0).data(), 100);
        sound.close();
        appendCues(file, SF_FORMAT_WAV, testRateHz, metadata);
        QCOMPARE(readMetadata(SoundFile(file)).loops, metadata.loops);
        QCOMPARE(textOf(lostMetadata(file, Container::Wav, metadata)),
                 "These tags could not be kept as they were in WAV: mood.\n");
    }

    /// Whatever the bytes, reading ends, and what is read can be moved and written.
    void survivesDamagedMetadata() {
        bench_.write("in.wav", samplerWav());
        AudioMetadata rich = bench_.open("in.wav").metadata;
        rich.tags = {
            {"title", "曲"}, {"bpm", "90"}, {"lyrics", "[00:00.01]la"}, {"time_reference", "5"}};
        rich.chapters = {{{0, 50}, "One"}};
        rich.pictures = {{"\x89PNG", "image/png"}};
        const Rendition rendition =
            Rendition::original(sourceOf(noise(9000)), {.timing = {.trim = Range{10, 8000}}});
        std::mt19937 random(1);
        for (const ContainerInfo& info : allContainers()) {
            saveAudio(bench_.folder.path("rich"), noise(10), {info.container, Encoding::Int16},
                      rich);
            const std::string whole = bench_.bytes("rich");
            for (int round = 0; round < 100; ++round) {
                std::string bytes = whole;
                for (int count = 0; count < 4; ++count) {
                    bytes[random() % std::min<std::size_t>(bytes.size(), 1200)] =
                        static_cast<char>(round % 2 == 0 ? 0xFF : random());
                }
                File file = File::scratch();
                file.write(std::as_bytes(std::span(bytes)));
                const AudioMetadata moved =
                    movedMetadata(readMetadata(file, {testRateHz, 1, 9000}), rendition, {0, 7990});
                const WriteOptions options{{Container::Wav}, testRateHz, 1, 0, moved};
                QVERIFY(pcmSurroundings(options, 0).before.starts_with("RIFF"));
            }
        }
    }
};

SELEBI_SUITE(ChunksTest)

} // namespace selebi::test

#include "chunks_test.moc"
