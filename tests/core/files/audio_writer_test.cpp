#include "core/audio/streams.h"
#include "core/files/atomic_file.h"
#include "core/files/encoder.h"
#include "tests/support/suite.h"
#include "tests/support/test_files.h"

#include <QTest>

namespace selebi::test {
namespace {

AudioMetadata surroundMetadata() {
    return {.tags = {{"title", "Tïtle 曲"}, {"artist", "Someone"}},
            .channelLayout = {SF_CHANNEL_MAP_LEFT, SF_CHANNEL_MAP_RIGHT, SF_CHANNEL_MAP_CENTER,
                              SF_CHANNEL_MAP_LFE, SF_CHANNEL_MAP_REAR_LEFT,
                              SF_CHANNEL_MAP_REAR_RIGHT},
            .cues = {{100, "verse"}, {2000, "drop"}},
            .loops = {{{500, 1500}}},
            .rootNote = 48};
}

} // namespace

class AudioWriterTest : public QObject {
    Q_OBJECT

    TestFolder folder_;
    std::string path_ = folder_.path("out");

private slots:
    void copiesEveryLosslessFormatExactly() {
        const std::string copy = folder_.path("copy");
        for (const ContainerInfo& info : allContainers()) {
            for (const Encoding encoding : info.encodings) {
                if (encoding != Encoding::Lossy) {
                    const AudioFormat format{info.container, encoding};
                    QCOMPARE(textOf(saveAudio(path_, noise(1000, 2), format).notes), "");
                    QCOMPARE(openAudioFile(path_).format, format);
                    VERIFY_BELOW(errorDb(noise(1000, 2), loadAudio(path_)), -24);
                    saveAudio(copy, loadAudio(path_), format);
                    QVERIFY2(loadAudio(copy) == loadAudio(path_), info.name);
                }
            }
        }
    }

    void writesVeryShortSoundsAtTheirLength() {
        for (const Container container : {Container::Wav, Container::Flac, Container::Aiff,
                                          Container::Wave64, Container::Caf}) {
            for (const Position frames : {0, 1, 37}) {
                for (const Encoding encoding : {Encoding::Int8, Encoding::Int24}) {
                    saveAudio(path_, noise(frames), {container, encoding});
                    const AudioFile file = openAudioFile(path_);
                    QCOMPARE(file.source->frameCount(), frames);
                    QCOMPARE(textOf(file.warnings), "");
                }
            }
        }
    }

    void dithersWithoutBiasAndKeepsSilence() {
        for (const Encoding encoding : {Encoding::Int16, Encoding::Int24}) {
            const double step = std::ldexp(1, 1 - integerBits(encoding));
            for (const double level : {0.1, -0.5, -3.3}) {
                AudioBuffer audio(2, 50000);
                std::ranges::fill(audio.channel(0), static_cast<float>(level * step));
                saveAudio(path_, audio, {Container::Wav, encoding});
                const AudioBuffer written = loadAudio(path_);
                double mean = 0;
                double power = 0;
                for (const float sample : written.channel(0)) {
                    mean += (sample / step - level) / 50000;
                    power += std::pow(sample / step - level, 2) / 50000;
                }
                VERIFY_BELOW(std::abs(mean), 0.01);
                VERIFY_BELOW(std::abs(power - 0.25), 0.01); // of triangular dither, at any level
                QVERIFY(std::ranges::equal(written.channel(1), audio.channel(1)));
            }
        }
    }

    void neverClipsSilently() {
        const AudioBuffer loud = tone(441, 5000, testRateHz, 2);
        QCOMPARE(textOf(saveAudio(path_, loud).notes), "");
        QVERIFY(loadAudio(path_) == loud);

        for (const Encoding encoding : {Encoding::Int16, Encoding::Int24, Encoding::Int32}) {
            const WriteReport lowered = saveAudio(path_, loud, {Container::Wav, encoding});
            VERIFY_CONTAINS(textOf(lowered.notes), "lowered by 6.03 dB");
            VERIFY_BELOW(errorDb(tone(441, 5000, testRateHz, 2 * std::pow(10, -6.03 / 20)),
                                 loadAudio(path_)),
                         -85);

            const WriteReport clamped =
                writeAudioFile(path_, *streamOf(sourceOf(loud)),
                               {{Container::Wav, encoding}, testRateHz, 1, 5000, {}, true});
            QCOMPARE(clamped.clippedSampleCount, 3300);
            VERIFY_CONTAINS(textOf(clamped.notes), "3300 samples were clipped");
            AudioBuffer expected = loud;
            for (float& sample : expected.channel(0)) {
                sample = std::clamp(sample, -1.0F, 1.0F);
            }
            VERIFY_BELOW(errorDb(expected, loadAudio(path_)), -85);
        }
    }

    void keepsMetadata() {
        for (const Container container : {Container::Wav, Container::Aiff}) {
            const AudioMetadata metadata = surroundMetadata();
            const WriteReport report =
                saveAudio(path_, noise(3001, 6), {container, Encoding::Int24}, metadata);
            const AudioFile file = openAudioFile(path_);
            QCOMPARE(file.metadata.cues, metadata.cues);
            QCOMPARE(file.metadata.loops, metadata.loops);
            QCOMPARE(file.metadata.rootNote, 48);
            QCOMPARE(file.metadata.channelLayout, metadata.channelLayout);
            QCOMPARE(file.source->frameCount(), 3001);
            QCOMPARE(file.metadata.tags, metadata.tags);
            QCOMPARE(textOf(report.notes) + textOf(file.warnings), "");
        }
    }

    void keepsEachSpeakerAndTellsWhatIsLost() {
        AudioBuffer audio(6, 9600);
        std::ranges::copy(tone(440, 9600).channel(0), audio.channel(2).begin());
        for (const Container container : {Container::Flac, Container::Vorbis, Container::Opus}) {
            const std::string notes = textOf(
                saveAudio(path_, audio, {container, Encoding::Int16}, surroundMetadata(), 48000)
                    .notes);
            VERIFY_CONTAINS(notes, "cue points could not be kept");
            VERIFY_CONTAINS(notes, "root note and tuning could not be kept");
            QCOMPARE(std::ranges::count(notes, '\n'), 2);
            QCOMPARE(openAudioFile(path_).metadata.tags, surroundMetadata().tags);
            QCOMPARE(openAudioFile(path_).metadata.loops.at(0).range, (Range{500, 1500}));
            VERIFY_BELOW(errorDb(audio, loadAudio(path_)), -15);
        }
    }

    void fitsRateAndEncodingToTheFormat() {
        VERIFY_CONTAINS(textOf(saveAudio(path_, tone(440, 22050), {Container::Opus}).notes),
                        "resampled to 48000 Hz");
        VERIFY_BELOW(errorDb(tone(440, 24000, 48000), loadAudio(path_)), -15);
        VERIFY_CONTAINS(
            textOf(saveAudio(path_, noise(100), {Container::Flac, Encoding::Float32}).notes),
            "they are 24-bit");
        VERIFY_CONTAINS(failureOf([&] { saveAudio(path_, noise(100, 3), {Container::Mp3}); }),
                        "at most 2 channels");
    }

    void turnsToRf64PastFourGibibytes() {
        WriteOptions options{{Container::Wav, Encoding::Int16}, testRateHz, 2, 1000000000};
        QCOMPARE(chooseSoundFileFormat(path_, options), SF_FORMAT_WAV | SF_FORMAT_PCM_16);
        options.frameCount = Position{1} << 30;
        QCOMPARE(chooseSoundFileFormat(path_, options), SF_FORMAT_RF64 | SF_FORMAT_PCM_16);
        options.format.container = Container::Aiff;
        VERIFY_CONTAINS(
            failureOf([&] { static_cast<void>(chooseSoundFileFormat(path_, options)); }), "4 GiB");
    }

    void leavesTheOldFileAfterACancelAtAnyPoint() {
        const TestFolder folder;
        const std::string path = folder.path("kept.wav");
        writeFile(path, "old");
        for (const double limit : {0.0, 0.5, 0.9, 1.0}) {
            const Progress cancel = [&](double share) {
                if (share >= limit) {
                    throw Cancelled();
                }
            };
            QVERIFY_THROWS_EXCEPTION(
                Cancelled,
                writeAudioFile(path, *streamOf(sourceOf(noise(100000))),
                               {{Container::Wav, Encoding::Int16}, testRateHz, 1, 100000}, cancel));
            QCOMPARE(bytesOf(path), "old");
            QCOMPARE(folder.names(), QStringList{"kept.wav"});
        }
    }

    void replacesTheTargetOfALinkAndKeepsPermissions() {
        SKIP_ON_WINDOWS("Needs symbolic links");
        const TestFolder folder;
        const QString target = QString::fromStdString(folder.path("target"));
        writeFile(folder.path("target"), "old");
        QFile::setPermissions(target, QFile::ReadOwner | QFile::WriteOwner);
        const auto permissions = QFile::permissions(target);
        QVERIFY(QFile::link("target", QString::fromStdString(folder.path("link"))));
        writeFile(folder.path("link"), "new");
        QCOMPARE(bytesOf(folder.path("target")), "new");
        QCOMPARE(QFile::permissions(target), permissions);
        QCOMPARE(folder.names(), QStringList({"link", "target"}));
    }

    void saysWhyAPathCannotBeWritten() {
        const TestFolder folder;
        VERIFY_CONTAINS(failureOf([&] { writeFile(folder.path("no/such"), "x"); }), "No such file");
        VERIFY_CONTAINS(failureOf([&] { writeFile(folder.path(), "x"); }), "is a folder");
        QCOMPARE(folder.names(), QStringList());
    }
};

SELEBI_SUITE(AudioWriterTest)

} // namespace selebi::test

#include "audio_writer_test.moc"
