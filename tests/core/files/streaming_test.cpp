#include "core/files/atomic_file.h"
#include "core/files/encoder.h"
#include "tests/support/suite.h"
#include "tests/support/test_files.h"

#include <QTest>

namespace selebi::test {

class StreamingTest : public QObject {
    Q_OBJECT

private slots:
    /// An ordinary file takes the place of the pipe, so that its growth can be watched.
    void sendsAllButMp3AsTheSamplesCome() {
        const TestFolder folder;
        const std::string pipe = folder.path("pipe");
        const AudioBuffer audio = noise(200001);
        const AudioMetadata metadata{.tags = {{"title", "曲"}},
                                     .pictures = {{"bytes", "image/png"}}};
        for (const ContainerInfo& info : allContainers()) {
            const AudioFormat format = nearestFormat(info.container, Encoding::Int24);
            const WriteReport whole =
                saveAudio(folder.path("whole"), audio, format, metadata, 48000);
            writeFile(pipe, "");
            File standIn = File::scratch();
            standIn.standInFor(pipe);
            Encoder encoder(standIn, "-", {format, 48000, 1, audio.frameCount(), metadata});
            encoder.write(audio.channel(0).first(100000));
            const std::string early = bytesOf(pipe);
            encoder.write(audio.channel(0).subspan(100000));
            QCOMPARE(textOf(encoder.finish()), textOf(whole.notes));
            if (info.container == Container::Mp3) {
                QCOMPARE(bytesOf(pipe), "");
                continue;
            }
            QCOMPARE(standIn.size(), 0);
            QVERIFY2(early.size() > bytesOf(pipe).size() / 5 && bytesOf(pipe).starts_with(early),
                     info.name);
            const AudioFile file = openAudioFile(pipe);
            QCOMPARE(textOf(file.warnings), "");
            QCOMPARE(file.metadata.tags, metadata.tags);
            QCOMPARE(file.source->frameCount(), audio.frameCount());
            VERIFY_BELOW(errorDb(loadAudio(folder.path("whole")), samplesOf(*file.source)),
                         format.encoding == Encoding::Lossy ? -10 : -120);
        }
    }
};

SELEBI_SUITE(StreamingTest)

} // namespace selebi::test

#include "streaming_test.moc"
