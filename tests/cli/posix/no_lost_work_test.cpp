#include "core/files/atomic_file.h"
#include "tests/cli/program.h"
#include "tests/support/suite.h"

#include <QTest>

#include <csignal>

namespace selebi::test {

class NoLostWorkTest : public QObject {
    Q_OBJECT

    Program cli_;
    std::map<std::string, std::string> contents_;

    void verifyNothingChanged() {
        for (const auto& [name, bytes] : contents_) {
            QVERIFY2(bytesOf(cli_.folder.path(name)) == bytes, name.c_str());
        }
    }

    /// Linux counts the bytes that a process has written.
    bool hasWrittenAudio() {
        QFile counts(QString("/proc/%1/io").arg(cli_.process.processId()));
        return counts.open(QFile::ReadOnly) &&
               counts.readAll().split('\n').value(1).mid(7).toLongLong() > 100000;
    }

private slots:
    void initTestCase() {
        saveAudio(cli_.folder.path("in.wav"), noise(2000000), {Container::Wav, Encoding::Int16});
        writeFile(cli_.folder.path("out.wav"), "an earlier result");
        QCOMPARE(cli_.run("--save-project p.selebi -t 32 in.wav").status, 0);
        for (const char* name : {"in.wav", "out.wav", "p.selebi"}) {
            contents_[name] = bytesOf(cli_.folder.path(name));
        }
    }

    void survivesBeingEnded() {
        if (!QFile::exists("/proc/self/io")) {
            QSKIP("Cannot tell here when the program has started to write");
        }
        for (const int number : {SIGINT, SIGTERM, SIGKILL}) {
            cli_.process.setChildProcessModifier([] { std::signal(SIGINT, SIG_DFL); });
            cli_.start("--project p.selebi -p -1 --save-project p.selebi out.wav");
            QTRY_VERIFY_WITH_TIMEOUT(hasWrittenAudio(), patienceMs);
            QCOMPARE(kill(static_cast<pid_t>(cli_.process.processId()), number), 0);
            QCOMPARE(cli_.finish().status, -1);
            verifyNothingChanged();
            if (number != SIGKILL) { // which leaves a file where the system has no nameless ones
                QCOMPARE(cli_.folder.names().size(), 3);
            }
        }
    }

    /// A limit on file size fails a write part of the way through, as a full disk does.
    void survivesAFullDisk() {
        const QStringList before = cli_.folder.names();
        for (const char* arguments :
             {"in.wav out.wav", "--bits float in.wav out.wav", "--ignore-clipping in.wav out.flac",
              "--ignore-clipping in.wav out.ogg", "--ignore-clipping in.wav out.mp3"}) {
            const Outcome outcome = cli_.run(arguments, "ulimit -f 40");
            VERIFY_CONTAINS(outcome.errors, "File too large");
            QCOMPARE(outcome.status, 1);
        }
        QCOMPARE(cli_.run("--save-project p.selebi in.wav", "ulimit -f 0").status, 1);
        verifyNothingChanged();
        QCOMPARE(cli_.folder.names(), before);
    }

    void refusesToWriteOverAProject() {
        VERIFY_CONTAINS(cli_.run("--project p.selebi --format wav p.selebi").errors,
                        "would overwrite");
        VERIFY_CONTAINS(cli_.run("--project p.selebi in.wav").errors, "would overwrite");
        VERIFY_CONTAINS(cli_.run("--output-dir . in.wav").errors, "would overwrite");
        verifyNothingChanged();
    }
};

SELEBI_SUITE(NoLostWorkTest)

} // namespace selebi::test

#include "no_lost_work_test.moc"
