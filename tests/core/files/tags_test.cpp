#include "tests/support/file_bench.h"
#include "tests/support/suite.h"

#include <QTest>

namespace selebi::test {
namespace {

/// An MP3's tag of version 2.3 or 2.4, which are alike for frames of under 128 bytes.
std::string id3Tag(std::initializer_list<std::pair<std::string, std::string>> frames) {
    std::string bytes;
    for (const auto& [id, body] : frames) {
        bytes.append(id).append(big(4, {std::ssize(body)})).append(2, '\0').append(body);
    }
    return "ID3" + big(1, {3, 0, 0, 0, 0, std::ssize(bytes) >> 7, std::ssize(bytes) & 0x7F}) +
           bytes;
}

} // namespace

/// What ffmpeg writes goes in, and ffprobe judges what comes out.
class TagsTest : public QObject {
    Q_OBJECT

    FileBench bench_;
    const Timing faster_{.factor = 0.5};

    /// The value that a tag of a FLAC file has after an edit.
    [[nodiscard]] std::string edited(const std::string& key, const std::string& value,
                                     const Timing& timing) const {
        saveAudio(bench_.folder.path("one.flac"), AudioBuffer(1, testRateHz),
                  {Container::Flac, Encoding::Int16}, {.tags = {{key, value}}});
        bench_.convert("one.flac", "two.flac", timing);
        return bench_.open("two.flac").metadata.tags[key];
    }

private slots:
    void initTestCase() {
        SKIP_WITHOUT_FFMPEG();
        bench_.write("in.wav", silentWav(testRateHz, ""));
        bench_.write(
            "tags.txt",
            ";FFMETADATA1\ntitle=Tïtle 曲 😀\nartist=Sørine\ncomposer=音楽\nalbum_artist=Все\n"
            "comment=a|b\ntrack=3/12\n"
            "[CHAPTER]\nTIMEBASE=1/10\nSTART=0\nEND=4\ntitle=Un\n"
            "[CHAPTER]\nTIMEBASE=1/10\nSTART=4\nEND=10\ntitle=二\n");
        bench_.ffmpeg(
            "-f lavfi -i testsrc=s=640x480 -frames:v 1 -compression_level 0 cover.png"); // many Ogg
                                                                                         // pages
        std::string outputs;
        for (const char* name : {"in.mp3", "in.m4a", "-write_id3v2 1 in.aiff"}) {
            outputs.append(" -map 0 -map 2 -map_metadata 1 -c:v copy -disposition:v attached_pic ")
                .append(name);
        }
        bench_.ffmpeg(
            "-i in.wav -i tags.txt -i cover.png" + outputs +
            " -map 0 -map_metadata 1 -attach cover.png -metadata:s:t mimetype=image/png in.mka");
    }

    void keepsTextChaptersAndCover() {
        for (const auto& [from, to] : {std::pair<std::string, std::string>{"in.mp3", "out.flac"},
                                       {"out.flac", "out.ogg"},
                                       {"in.m4a", "out.mp3"},
                                       {"in.mka", "out.opus"},
                                       {"in.aiff", "out.aiff"}}) {
            const std::string notes =
                bench_.convert(from, to, from == "out.flac" ? Timing() : faster_);
            QVERIFY2(notes.find("kept") == std::string::npos, notes.c_str());
            auto found = bench_.probed(to);
            QCOMPARE(found["TITLE"] + found["ARTIST"] + found["COMPOSER"] + found["ALBUM_ARTIST"] +
                         found["COMMENT"] + found["TRACK"],
                     "Tïtle 曲 😀Sørine音楽Всеa|b3/12");
            QCOMPARE(found["CHAPTERS"], "0.000000 Un;0.200000 二;");
            QVERIFY2(bench_.ffmpeg("-i " + to + " -map 0:v -c copy -f image2pipe -") ==
                         bench_.bytes("cover.png"),
                     to.c_str());
            QCOMPARE(textOf(bench_.open(to).warnings), "");
        }
    }

    void keepsWhatTheOtherFormatsHoldAndNamesTheRest() {
        QCOMPARE(bench_.convert("in.mp3", "out.wav"), "");
        VERIFY_CONTAINS(bench_.chunk("out.wav", "id3 "), "Все");
        QCOMPARE(bench_.convert("in.mp3", "out.caf"), "The cover art could not be kept in CAF.\n");
        const std::string notes = bench_.convert("in.mp3", "out.w64");
        VERIFY_CONTAINS(notes, "in Wave64: albumartist.");
        VERIFY_CONTAINS(notes, "chapters could not be kept");
        for (const char* name : {"out.wav", "out.caf", "out.w64"}) {
            QCOMPARE(bench_.probed(name)["TITLE"], "Tïtle 曲 😀");
        }
    }

    void cutsChaptersToATrim() {
        const std::string notes =
            bench_.convert("in.mp3", "out.mp3", {.trim = Range{testRateHz / 2, testRateHz}});
        VERIFY_CONTAINS(notes, "outside the exported part were left out (1)");
        QCOMPARE(bench_.probed("out.mp3")["CHAPTERS"], "0.000000 二;");
    }

    void movesAGamesLoopUnderItsOwnNames() {
        bench_.ffmpeg("-i in.wav -metadata LOOPSTART=4410 -metadata LOOPLENGTH=22050 a.ogg "
                      "-metadata LOOP_START=0:00.1 -metadata LOOP_END=26460 b.flac");
        QCOMPARE(bench_.open("b.flac").metadata.loops.at(0).range, (Range{4410, 26460}));
        bench_.convert("a.ogg", "out.opus", faster_); // at 48 kHz
        auto found = bench_.probed("out.opus");
        QCOMPARE(found["LOOPSTART"] + " " + found["LOOPLENGTH"], "2400 12000");
        QCOMPARE(bench_.convert("b.flac", "out.mp3", faster_), "");
        found = bench_.probed("out.mp3");
        QCOMPARE(found["LOOP_START"] + " " + found["LOOP_END"] + found["LOOPLENGTH"], "2205 13230");
    }

    void followsTempoKeyAndLyrics() {
        QCOMPARE(edited("bpm", "97", {.factor = 97.0 / 120}), "120");
        QCOMPARE(edited("tempo", "100.5 BPM", {.factor = 2}), "50.25 BPM");
        // Only the last tenth is stretched.
        QCOMPARE(edited("bpm", "100", {.factor = 1.05, .markers = {{39690, 39690}}}), "100");
        for (const auto& [key, shifted] : {std::pair("F#m", "Am"),
                                           {"Bb major", "Db major"},
                                           {"8A", "5A"},
                                           {"12d", "9d"},
                                           {"blue", ""}}) {
            QCOMPARE(edited("initialkey", key, {.pitchSemitones = 3}), shifted);
        }
        QCOMPARE(edited("lyrics", "[ar:Me]\n[00:00.10]gone\n[00:00.70]la <00:00.90>li",
                        {.factor = 2, .trim = Range{testRateHz / 2, testRateHz}}),
                 "[ar:Me]\n[00:00.40]la <00:00.80>li");
    }

    void dropsWhatAnEditMakesFalse() {
        bench_.ffmpeg("-i in.wav -metadata REPLAYGAIN_TRACK_GAIN=-3 -metadata LENGTH=1000 "
                      "-metadata MOOD=calm a.flac");
        QCOMPARE(bench_.convert("a.flac", "out.flac"), "");
        QCOMPARE(bench_.probed("out.flac")["REPLAYGAIN_TRACK_GAIN"], "-3");
        VERIFY_CONTAINS(bench_.convert("a.flac", "out.flac", faster_),
                        "new sound: length, replaygain_track_gain.");
        QCOMPARE(bench_.probed("out.flac"), (std::map<std::string, std::string>{{"MOOD", "calm"}}));
    }

    void carriesId3FramesThatAreNoText() {
        using namespace std::string_literals;
        saveAudio(bench_.folder.path("bare.mp3"), AudioBuffer(1, testRateHz), {Container::Mp3});
        const std::string lyrics = "\0eng\2\1\0la\0"s;
        bench_.write("a.mp3", id3Tag({{"TPE1", "\0M\xFCller"s},
                                      {"TALB", "\0Müller"s},
                                      {"POPM", "me\0\xC8"s},
                                      {"TXXX", "\0Catalogue Id\0X1"s},
                                      {"SYLT", lyrics + big(4, {800})},
                                      {"GEOB", "\0x\0\0Serato BeatGrid\0\1"s}}) +
                                  bench_.bytes("bare.mp3"));
        VERIFY_CONTAINS(bench_.convert("a.mp3", "out.mp3", faster_), "new sound: GEOB.");
        const std::string bytes = bench_.bytes("out.mp3");
        for (const std::string& part : {"me\0\xC8"s, "Catalogue Id\0X1"s, lyrics + big(4, {400})}) {
            QVERIFY(bytes.find(part) != std::string::npos);
        }
        auto found = bench_.probed("out.mp3");
        QCOMPARE(found["ARTIST"] + found["ALBUM"], "MüllerMüller");
        VERIFY_CONTAINS(bench_.convert("a.mp3", "out.flac"), "in FLAC: GEOB, POPM, SYLT.");
    }

    void keepsEachValueOfATag() {
        const AudioMetadata duet{.tags = {{"artist", "A"}}, .furtherTags = {{"artist", "Б"}}};
        saveAudio(bench_.folder.path("a.mp3"), AudioBuffer(1, 5000), {Container::Mp3}, duet);
        QCOMPARE(bench_.convert("a.mp3", "out.flac"), "");
        QCOMPARE(bench_.probed("out.flac")["ARTIST"], "A;Б");
    }
};

SELEBI_SUITE(TagsTest)

} // namespace selebi::test

#include "tags_test.moc"
