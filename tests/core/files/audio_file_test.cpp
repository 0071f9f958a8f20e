#include "core/files/atomic_file.h"
#include "core/files/paths.h"
#include "core/platform/file_system.h"
#include "tests/support/file_bench.h"
#include "tests/support/suite.h"
#include "tests/support/test_files.h"

#include <QTest>

#include <sndfile.h>
#include <thread>

namespace selebi::test {
namespace {

void putNumber(std::string& bytes, std::size_t at, std::uint32_t value, int width = 4) {
    for (int index = 0; index < width; ++index) {
        bytes[at + index] = static_cast<char>(value >> 8 * index);
    }
}

/// Written by libsndfile alone, in forms that Selebi does not write.
void saveAs(const std::string& path, const AudioBuffer& mono, int format) {
    SF_INFO info{.samplerate = testRateHz, .channels = 1, .format = format};
    const TestFolder folder; // on Windows, sf_open() takes no name in UTF-8
    SNDFILE* file = sf_open(folder.path("sound").c_str(), SFM_WRITE, &info);
    sf_writef_float(file, mono.channel(0).data(), mono.frameCount());
    sf_close(file);
    writeFile(path, bytesOf(folder.path("sound")));
}

} // namespace

class AudioFileTest : public QObject {
    Q_OBJECT

    TestFolder folder_;
    std::string path_ = folder_.path(allowedFileName("räksmörgås 曲 \"<b>\".DAT"));

    std::string plainWav(const AudioBuffer& audio, Encoding encoding = Encoding::Int16) {
        saveAudio(path_, audio, {Container::Wav, encoding});
        return bytesOf(path_);
    }
    std::string refusalOf(const std::string& bytes) {
        writeFile(path_, bytes);
        return failureOf([&] { static_cast<void>(openAudioFile(path_)); });
    }

private slots:
    void readsByContentUnderAnyName() {
        const AudioBuffer audio = tone(440, 9000);
        for (const int format : std::initializer_list<int>{
                 SF_FORMAT_WAV | SF_FORMAT_PCM_24 | SF_ENDIAN_BIG,
                 SF_FORMAT_WAVEX | SF_FORMAT_PCM_24, SF_FORMAT_RF64 | SF_FORMAT_FLOAT,
                 SF_FORMAT_W64 | SF_FORMAT_PCM_16,
                 SF_FORMAT_AIFF | SF_FORMAT_PCM_16 | SF_ENDIAN_LITTLE,
                 SF_FORMAT_AIFF | SF_FORMAT_FLOAT, SF_FORMAT_CAF | SF_FORMAT_ALAC_16,
                 SF_FORMAT_AU | SF_FORMAT_PCM_16}) {
            saveAs(path_, audio, format);
            const AudioFile file = openAudioFile(path_);
            QCOMPARE(textOf(file.warnings), "");
            VERIFY_BELOW(errorDb(audio, samplesOf(*file.source)), -75);
        }
    }

    void readsTheSameAtAnyPositionFromAnyThread() {
        for (const ContainerInfo& info : allContainers()) {
            saveAudio(path_, noise(40000, 2), {info.container, Encoding::Int16}, {}, 48000);
            const AudioFile file = openAudioFile(path_);
            QCOMPARE(textOf(file.warnings), "");
            QCOMPARE(file.format.container, info.container);
            QCOMPARE(file.source->frameCount(), 40000);
            const SharedSource expected = sourceOf(loadAudio(path_));
            std::atomic<int> wrong = 0;
            const auto readFrom = [&](Position start) {
                AudioBuffer found;
                AudioBuffer wanted;
                for (Position at = start; at > -9000; at -= 7001) {
                    file.source->read({at, at + 5000}, found);
                    expected->read({at, at + 5000}, wanted);
                    wrong += found == wanted ? 0 : 1;
                }
            };
            std::thread other(readFrom, 41000);
            readFrom(37000);
            other.join();
            QCOMPARE(wrong.load(), 0);
        }
    }

    void opensWhatIsThereOfACutRecording() {
        for (const ContainerInfo& info : allContainers()) {
            saveAudio(path_, noise(200000), {info.container, Encoding::Int16}, {}, 48000);
            const AudioBuffer complete = loadAudio(path_);
            const std::string bytes = bytesOf(path_);
            writeFile(path_, bytes.substr(0, bytes.size() * 3 / 4));
            const AudioFile file = openAudioFile(path_);
            VERIFY_CONTAINS(info.name + textOf(file.warnings), "was cut short");
            QVERIFY2(file.source->frameCount() > 90000 && file.source->frameCount() < 160000,
                     info.name);
            AudioBuffer expected;
            sourceOf(complete)->read(file.source->whole(), expected);
            QVERIFY2(samplesOf(*file.source) == expected, info.name);
        }
    }

    void readsAChainOfOggStreamsUntilItsFormatChanges() {
        for (const Container container : {Container::Vorbis, Container::Opus}) {
            const auto link = [&](const AudioBuffer& audio) {
                saveAudio(path_, audio, {container}, {}, 48000);
                return bytesOf(path_);
            };
            const std::string chain = link(noise(20000)) + link(tone(440, 30000));
            writeFile(path_, chain);
            QCOMPARE(textOf(openAudioFile(path_).warnings), "");
            QCOMPARE(loadAudio(path_).frameCount(), 50000);
            writeFile(path_, chain + link(noise(9000, 2)));
            const AudioFile file = openAudioFile(path_);
            QCOMPARE(file.source->frameCount(), 50000);
            VERIFY_CONTAINS(textOf(file.warnings), "changes its format after 1.042 s");
        }
    }

    void readsOnPastACutLinkOfAChainAndSaysSo() {
        for (const Container container : {Container::Vorbis, Container::Opus}) {
            const auto link = [&](unsigned seed) {
                saveAudio(path_, noise(200000, 1, seed), {container}, {}, 48000);
                return bytesOf(path_);
            };
            const std::string first = link(1);
            const std::string middle = link(2);
            const std::string last = link(3);
            const std::size_t lastPage = middle.rfind("OggS");
            for (const std::size_t kept :
                 {std::size_t{100}, middle.size() / 2, lastPage, lastPage + 9}) {
                const std::string cut = first + middle.substr(0, kept);
                writeFile(path_, cut);
                const AudioFile ended = openAudioFile(path_);
                VERIFY_CONTAINS(textOf(ended.warnings), "was cut short");
                const Position frames = ended.source->frameCount();
                QVERIFY(frames >= 200000 && frames < 400000);
                writeFile(path_, cut + last);
                const AudioFile resumed = openAudioFile(path_);
                VERIFY_CONTAINS(textOf(resumed.warnings), "was cut short");
                QCOMPARE(resumed.source->frameCount(), frames + 200000);
            }
        }
    }

    void readsAStreamedHeaderToTheEnd() {
        std::string bytes = plainWav(noise(5000, 2));
        const AudioBuffer expected = loadAudio(path_);
        for (const std::uint32_t size : {0U, 0x7FFFF000U, 0xFFFFFFFFU}) {
            putNumber(bytes, 4, size);
            putNumber(bytes, bytes.find("data") + 4, size);
            writeFile(path_, bytes);
            const AudioFile file = openAudioFile(path_);
            VERIFY_CONTAINS(textOf(file.warnings), "does not give its length");
            QVERIFY(samplesOf(*file.source) == expected);
        }
    }

    void readsAllOfAnMp3WhoseFirstFramesMisjudgeItsLength() {
        AudioBuffer audio(1, 200000);
        mixInto(audio, noise(20000));
        saveAudio(path_, audio, {Container::Mp3});
        const std::string bytes = bytesOf(path_);
        writeFile(path_, bytes.substr(bytes.find("\xFF\xFB", bytes.find("Xing"))));
        const AudioFile file = openAudioFile(path_);
        QCOMPARE(textOf(file.warnings), "");
        QVERIFY(file.source->frameCount() >= 200000);
    }

    void readsTwentyFourBitsPaddedAtEitherEnd() {
        std::string bytes = plainWav(AudioBuffer(1, 2), Encoding::Int32);
        putNumber(bytes, 34, 24, 2);
        for (const int shift : {0, 8}) {
            putNumber(bytes, bytes.size() - 8, 0x400001U << shift);
            putNumber(bytes, bytes.size() - 4, 0xE00000U << shift);
            writeFile(path_, bytes);
            const AudioBuffer audio = loadAudio(path_);
            QCOMPARE(audio.channel(0)[0] * 0x1p23, 0x400001);
            QCOMPARE(audio.channel(0)[1], -0.25F);
        }
    }

    void replacesInvalidSamplesAndSaysSo() {
        AudioBuffer audio = noise(20000);
        AudioBuffer damaged = audio;
        damaged.channel(0)[3] = std::numeric_limits<float>::quiet_NaN();
        damaged.channel(0)[15000] = -std::numeric_limits<float>::infinity();
        audio.channel(0)[3] = audio.channel(0)[15000] = 0;
        saveAs(path_, damaged, SF_FORMAT_WAV | SF_FORMAT_FLOAT);
        const AudioFile file = openAudioFile(path_);
        QVERIFY(samplesOf(*file.source) == audio);
        QVERIFY(samplesOf(*file.source) == audio);
        VERIFY_CONTAINS(textOf(sampleWarnings(file)), "samples (2)");
    }

    void namesTheFileAndTheCauseOfARefusal() {
        SKIP_WITHOUT_FFMPEG();
        VERIFY_CONTAINS(refusalOf(""), path_ + "\" is empty");
        VERIFY_CONTAINS(refusalOf("Dear reader,\nthis is no sound.\n"), "is a text file");
        VERIFY_CONTAINS(refusalOf(std::string(600, '\x01')), "not audio in a known format");
        VERIFY_CONTAINS(failureOf([&] { static_cast<void>(openAudioFile(folder_.path())); }),
                        "is a folder");
        VERIFY_CONTAINS(failureOf([&] { static_cast<void>(openAudioFile(folder_.path("none"))); }),
                        "No such file");

        const std::string good = plainWav(noise(100));
        VERIFY_CONTAINS(refusalOf(good.substr(0, 30)), "is damaged");
        const auto withField = [&](std::size_t at, std::uint32_t value, int width) {
            std::string bytes = good;
            putNumber(bytes, at, value, width);
            return bytes;
        };
        VERIFY_CONTAINS(refusalOf(withField(22, 33, 2)), "33 channels; the limit is 32");
        VERIFY_CONTAINS(refusalOf(withField(24, 4000000000U, 4)), "to 384000 Hz");
        VERIFY_CONTAINS(refusalOf(withField(32, 5 | 36 << 16, 4)), "36-bit integer PCM");
    }

    void reportsAFileThatShrinksWhileOpen() {
        plainWav(noise(50000));
        const AudioFile file = openAudioFile(path_);
        QVERIFY(QFile::resize(QString::fromStdString(path_), 1000));
        VERIFY_CONTAINS(failureOf([&] { static_cast<void>(samplesOf(*file.source)); }),
                        "has changed");
    }
};

SELEBI_SUITE(AudioFileTest)

} // namespace selebi::test

#include "audio_file_test.moc"
