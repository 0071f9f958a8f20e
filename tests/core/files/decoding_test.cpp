#include "core/audio/streams.h"
#include "core/files/channel_layout.h"
#include "tests/support/file_bench.h"
#include "tests/support/suite.h"

#include <QTest>

#include <sndfile.h>

namespace selebi::test {
namespace {

constexpr Position oddLength = 20011; // which fills no codec's last block
constexpr int commonRateHz = 48000;

/// Another note in each channel, all low enough for a woofer's.
AudioBuffer noteInEachChannel(int channelCount, Position frameCount = oddLength) {
    AudioBuffer audio(channelCount, frameCount);
    for (int channel = 0; channel < channelCount; ++channel) {
        std::ranges::copy(tone(60 + 13 * channel, frameCount, commonRateHz, 0.3).channel(0),
                          audio.channel(channel).begin());
    }
    return audio;
}

AudioBuffer partOf(const AudioBuffer& audio, Range range) {
    return samplesOf(*excerptOf(sourceOf(audio), range));
}

} // namespace

class DecodingTest : public QObject {
    Q_OBJECT

    FileBench bench_;

    void saveSource(const AudioBuffer& audio) const {
        saveAudio(bench_.folder.path("in.wav"), audio, {Container::Wav, Encoding::Int16}, {},
                  commonRateHz);
    }
    [[nodiscard]] std::string layoutOf(const std::string& name) const {
        return bench_.ffprobe("-of default=nw=1:nk=1 -show_entries stream=channel_layout " + name);
    }

private slots:
    void initTestCase() { SKIP_WITHOUT_FFMPEG(); }

    void givesTheSoundThatFfmpegGives() {
        saveSource(noteInEachChannel(2));
        const std::map<std::string, std::string> codecs{
            {"float.w64", "pcm_f32le"}, {"double.w64", "pcm_f64le"},
            {"long.wav", "pcm_s64le"},  {"a.caf", "alac"},
            {"mp3.wav", "libmp3lame"},  {"ac3.wav", "ac3"},
            {"a.voc", "pcm_s16le"},     {"a.tta", "tta"},
            {"a.m2ts", "ac3"},          {"a.sox", "pcm_s32le"},
            {"a.spdif", "ac3"}};
        std::string outputs;
        for (const auto& [name, codec] : codecs) {
            outputs.append(" -c:a ").append(codec).append(" ").append(name);
        }
        bench_.ffmpeg("-i in.wav" + outputs);
        bench_.ffmpeg("-f s16le -ar 48000 -ac 2 -i a.spdif disguised.wav");
        for (const QString& each : bench_.folder.names()) {
            const std::string name = each.toStdString();
            const AudioFile file = bench_.open(name);
            QCOMPARE(name + textOf(file.warnings), name);
            const AudioBuffer expected = bench_.decoded(name, 2);
            QCOMPARE(file.source->frameCount(), expected.frameCount());
            QVERIFY2(errorDb(expected, samplesOf(*file.source)) < -90, name.c_str());
        }
    }

    void leavesOutAnEncodersPadding() {
        for (const Position frames : {oddLength, Position{20479}}) {
            const AudioBuffer audio = noteInEachChannel(1, frames);
            saveSource(audio);
            bench_.ffmpeg("-i in.wav a.m4a a.mov -c:a libopus a.mp4 -c:a adpcm_ms a.wav");
            std::string bytes = bench_.bytes("a.wav"); // in which ffmpeg counts the padding too
            bench_.write("a.wav", bytes.replace(bytes.find("fact") + 8, 4, little(4, {frames})));
            for (const char* name : {"a.m4a", "a.mov", "a.mp4", "a.wav"}) {
                const AudioBuffer found = samplesOf(*bench_.open(name).source);
                QCOMPARE(found.frameCount(), frames);
                VERIFY_BELOW(errorDb(audio, found), -15);
            }
        }
    }

    void readsOggStreamsThatDoNotStartAtTimeZero() {
        const AudioBuffer audio = noteInEachChannel(1, 150000);
        saveSource(audio);
        bench_.ffmpeg("-i in.wav whole.ogg -output_ts_offset 5 late.opus");
        VERIFY_BELOW(errorDb(audio, samplesOf(*bench_.open("late.opus").source)), -15);
        bench_.ffmpeg("-ss 1.3 -i whole.ogg -c copy early.ogg");
        const AudioFile early = bench_.open("early.ogg");
        QCOMPARE(textOf(early.warnings), "");
        QCOMPARE(early.format.container, Container::Vorbis);
        VERIFY_BELOW(errorDb(bench_.decoded("early.ogg", 1), samplesOf(*early.source)), -90);
    }

    void takesTheLengthOfAacFromApplesTag() {
        const AudioBuffer audio = noteInEachChannel(1);
        saveSource(audio);
        bench_.ffmpeg("-i in.wav -use_editlist 0 a.m4a");
        const auto box = [](const std::string& type, const std::string& body) {
            return big(4, {std::ssize(body) + 8}) + type + body;
        };
        const std::string item = box(
            "----",
            box("mean", big(4, {0}) + "com.apple.iTunes") + box("name", big(4, {0}) + "iTunSMPB") +
                box("data", big(4, {1, 0}) + " 00000000 00000400 000001E0 0000000000004E20"));
        const std::string handler =
            box("hdlr", big(4, {0, 0}) + "mdirappl" + big(1, {0, 0, 0, 0, 0, 0, 0, 0, 0}));
        const std::string bytes = bench_.bytes("a.m4a");
        const std::size_t movie = bytes.rfind("moov");
        const std::string tracks = bytes.substr(movie + 4, bytes.rfind("udta") - 4 - (movie + 4));
        bench_.write("a.m4a",
                     bytes.substr(0, movie - 4) +
                         box("moov", tracks + box("udta", box("meta", big(4, {0}) + handler +
                                                                          box("ilst", item)))));
        const AudioFile file = bench_.open("a.m4a");
        QCOMPARE(file.source->frameCount(), 20000);
        VERIFY_BELOW(errorDb(partOf(audio, {0, 20000}), samplesOf(*file.source)), -15);
        QVERIFY(file.metadata.tags.empty());
    }

    void leavesOutThePaddingThatACafStates() {
        saveSource(noteInEachChannel(1));
        bench_.ffmpeg("-i in.wav -c:a alac a.caf");
        std::string bytes = bench_.bytes("a.caf");
        bench_.write("a.caf", bytes.replace(bytes.rfind("pakt") + 20, 16,
                                            big(8, {17000}) + big(4, {2112, oddLength - 19112})));
        QVERIFY(samplesOf(*bench_.open("a.caf").source) ==
                partOf(samplesOf(*bench_.open("in.wav").source), {2112, 19112}));
    }

    void readsOnPastDamageAndSaysSo() {
        const AudioBuffer audio = noise(200000);
        for (const Container container :
             {Container::Mp3, Container::Vorbis, Container::Opus, Container::Flac}) {
            saveAudio(bench_.folder.path("whole"), audio, {container, Encoding::Int16}, {},
                      commonRateHz);
            const AudioBuffer intact = loadAudio(bench_.folder.path("whole"));
            for (const char filling : {'\0', '\xFF'}) {
                std::string bytes = bench_.bytes("whole");
                bench_.write("damaged", bytes.replace(bytes.size() * 2 / 5, 2048, 2048, filling));
                const AudioFile file = bench_.open("damaged");
                const AudioBuffer found = samplesOf(*file.source);
                VERIFY_CONTAINS(textOf(file.warnings) + textOf(sampleWarnings(file)), "is damaged");
                QVERIFY(found.frameCount() > (container == Container::Mp3 ? 190000 : 100000));
                if (container == Container::Flac) { // which keeps its time
                    QVERIFY(partOf(found, {90200, 200000}) == partOf(intact, {90200, 200000}));
                    QVERIFY(partOf(found, {0, 77000}) == partOf(intact, {0, 77000}));
                }
            }
        }
    }

    void readsOnPastDamageInAFlacThatIsAlsoCut() {
        saveAudio(bench_.folder.path("whole"), noise(200000), {Container::Flac, Encoding::Int16});
        std::string bytes = bench_.bytes("whole");
        bench_.write("damaged",
                     bytes.replace(50000, 2048, 2048, '\0').substr(0, bytes.size() * 3 / 4));
        const AudioFile file = bench_.open("damaged");
        VERIFY_CONTAINS(textOf(file.warnings), "is damaged");
        QVERIFY(file.source->frameCount() > 130000);
    }

    void takesNothingAfterTheSoundForDamage() {
        const AudioBuffer junk = noise(5000);
        const auto junkBytes = std::as_bytes(junk.channel(0));
        for (const Container container : {Container::Mp3, Container::Flac}) {
            saveAudio(bench_.folder.path("whole"), noise(oddLength), {container, Encoding::Int16});
            for (const std::string& tail :
                 {"TAG" + std::string(125, '\0'),
                  std::string(reinterpret_cast<const char*>(junkBytes.data()), junkBytes.size())}) {
                bench_.write("longer", bench_.bytes("whole") + tail);
                const AudioFile file = bench_.open("longer");
                QVERIFY(samplesOf(*file.source) == loadAudio(bench_.folder.path("whole")));
                QCOMPARE(textOf(file.warnings) + textOf(sampleWarnings(file)), "");
            }
        }
    }

    void followsNoPlaylist() {
        saveSource(noteInEachChannel(1));
        bench_.ffmpeg("-i in.wav part.ts");
        for (const std::string list :
             {"ffconcat version 1.0\nfile in.wav\n#\x01\n",
              "#EXTM3U\n#EXT-X-TARGETDURATION:1\n#\x01\n#EXTINF:1,\npart.ts\n#EXT-X-ENDLIST\n"}) {
            bench_.write("list.m3u8", list);
            VERIFY_CONTAINS(failureOf([&] { static_cast<void>(bench_.open("list.m3u8")); }),
                            "not audio");
        }
    }

    void keepsAStatedLayout() {
        for (const auto& [layout, mask, count] : {std::tuple<std::string, int, int>{"2.1", 0xB, 3},
                                                  {"4.0", 0x107, 4},
                                                  {"6.1", 0x70F, 7}}) {
            saveSource(noteInEachChannel(count));
            bench_.ffmpeg("-i in.wav -af channelmap=channel_layout=" + layout + " in.flac");
            QCOMPARE(bench_.open("in.flac").metadata.channelLayout, layoutOfMask(mask, count));
            for (const char* name : {"out.flac", "out.wav", "out.caf", "out.aiff", "out.w64"}) {
                QCOMPARE(bench_.convert("in.flac", name), "");
                QCOMPARE(layoutOf(name), layout + "\n");
            }
        }
    }

    void putsSpeakersInTheOrderOfAWav() {
        const AudioBuffer audio = noteInEachChannel(3);
        const std::vector<int> film{SF_CHANNEL_MAP_LEFT, SF_CHANNEL_MAP_CENTER,
                                    SF_CHANNEL_MAP_RIGHT};
        saveAudio(bench_.folder.path("film.caf"), audio, {Container::Caf}, {.channelLayout = film},
                  commonRateHz);
        QCOMPARE(bench_.open("film.caf").metadata.channelLayout, film);
        for (const char* name : {"out.wav", "out.ogg"}) {
            QCOMPARE(bench_.convert("film.caf", name), "");
            AudioBuffer found = bench_.decoded(name, 3);
            std::ranges::swap_ranges(found.channel(1), found.channel(2));
            VERIFY_BELOW(errorDb(partOf(audio, {0, 19000}), partOf(found, {0, 19000})), -15);
        }
    }

    void keepsOpusChannelsThatAreNoSpeakersInTheirOrder() {
        constexpr std::size_t familyAt = 18;
        for (const auto& [family, count] : {std::pair(255, 3), {255, 6}, {2, 4}}) {
            AudioBuffer audio = noteInEachChannel(count);
            // A woofer's channel would lose this.
            std::ranges::copy(tone(9000, oddLength, commonRateHz, 0.3).channel(0),
                              audio.channel(count / 2).begin());
            saveSource(audio);
            bench_.ffmpeg("-i in.wav -b:a 400k -mapping_family " + std::to_string(family) +
                          " in.opus");
            const AudioFile file = bench_.open("in.opus");
            QVERIFY(file.metadata.channelLayout.empty());
            VERIFY_BELOW(errorDb(audio, samplesOf(*file.source)), -15);
            QCOMPARE(bench_.convert("in.opus", "out.opus"), "");
            const std::string bytes = bench_.bytes("out.opus");
            QCOMPARE(bytes[bytes.find("OpusHead") + familyAt], static_cast<char>(family));
            VERIFY_BELOW(errorDb(audio, bench_.decoded("out.opus", count)), -12);
        }
    }
};

SELEBI_SUITE(DecodingTest)

} // namespace selebi::test

#include "decoding_test.moc"
