#include "tests/cli/program.h"
#include "tests/support/file_bench.h"
#include "tests/support/suite.h"

#include <QTest>

namespace selebi::test {

/// The command line in a pipe, and with or without ffmpeg.
class OtherProgramsTest : public QObject {
    Q_OBJECT

    Program cli_;

private slots:
    /// The result is too long to wait for, and the limit on file size lets none of it wait on disk.
    void startsAPipeAtOnceWithAnExactHeader() {
        constexpr Position frames = 2000000;
        saveAudio(cli_.folder.path("long.wav"), noise(frames));
        cli_.start("-t 32 long.wav -", QSysInfo::kernelType() != "winnt" ? "ulimit -f 40" : "");
        QTRY_VERIFY_WITH_TIMEOUT(cli_.process.bytesAvailable() > 50000 ||
                                     cli_.process.state() == QProcess::NotRunning,
                                 patienceMs);
        cli_.process.kill();
        const std::string start = cli_.finish().output;
        QVERIFY(start.size() > 50000);
        const std::size_t data = start.find("data");
        QCOMPARE(start.substr(data + 4, 4), little(4, {32 * frames * 4}));
        QCOMPARE(start.substr(4, 4), little(4, {static_cast<Position>(data) + 32 * frames * 4}));
    }

    void namesFfmpegForWhatOnlyItReads() {
        SKIP_WITHOUT_FFMPEG();
        const FileBench bench;
        bench.write("in.wav", silentWav(5000, ""));
        bench.ffmpeg("-i in.wav a.tta a.voc -c:a alac a.caf -c:a adpcm_yamaha a.wav -metadata "
                     "title=曲 a.m4a");
        for (const char* name : {"a.tta", "a.voc", "a.caf", "a.wav", "a.m4a"}) {
            const Outcome outcome = cli_.run(
                QString::fromStdString(bench.folder.path(name)) + " out.wav", "PATH=\"$PWD\"");
            VERIFY_CONTAINS(outcome.errors, "Install the package ffmpeg");
            QVERIFY(outcome.errors.find("damaged") == std::string::npos);
        }

        cli_.start("- out.wav");
        cli_.process.write(QByteArray::fromStdString(bench.bytes("a.m4a")));
        QCOMPARE(cli_.finish().errors, "");
        AudioFile result = openAudioFile(cli_.folder.path("out.wav"));
        QCOMPARE(result.source->frameCount(), 5000);
        QCOMPARE(result.metadata.tags["title"], "曲");
    }
};

SELEBI_SUITE(OtherProgramsTest)

} // namespace selebi::test

#include "other_programs_test.moc"
