#include "core/files/atomic_file.h"
#include "core/files/binary.h"
#include "core/files/paths.h"
#include "core/platform/file_system.h"
#include "core/platform/process.h"
#include "tests/cli/program.h"
#include "tests/support/suite.h"

#include <QTest>

#define WIN32_LEAN_AND_MEAN
#include <windows.h>

namespace selebi::test {

/// What only Windows does differently. It has no raw strings, since moc loses its way in them.
class WindowsTest : public QObject {
    Q_OBJECT

    static bool isWriting(const Program& cli) {
        return !cli.folder.names().filter(".part").isEmpty();
    }

private slots:
    void takesAnyLanguageAndAnyLengthOfPath() {
        Program cli;
        const std::string deep = "曲 ü/" + std::string(200, 'a') + "/" + std::string(200, 'b');
        makeFolder(cli.folder.path(deep));
        saveAudio(cli.folder.path(deep + "/太鼓 🥁.wav"), noise(1000));
        const QString folder = QString::fromStdString(deep).replace('/', '\\');
        const Outcome outcome = cli.run(
            QString("-t2 --bits 16 --save-project p.selebi \"%1\\太鼓 🥁.wav\" \"%1\\Ž.flac\"")
                .arg(folder));
        QVERIFY2(outcome.errors.empty(), outcome.errors.c_str());
        QCOMPARE(loadAudio(cli.folder.path(deep + "/Ž.flac")).frameCount(), 2000);
        VERIFY_CONTAINS(bytesOf(cli.folder.path("p.selebi")), '"' + deep + "/太鼓 🥁.wav\"");
        VERIFY_CONTAINS(cli.run("無.wav out.wav").errors, "\"無.wav\": No such file");
    }

    void expandsWildcardsItself() {
        Program cli;
        saveAudio(cli.folder.path("a.wav"), noise(100));
        saveAudio(cli.folder.path("鼓.wav"), noise(100));
        QCOMPARE(cli.run("-t2 --output-dir out *.wav").status, 0);
        QVERIFY(pathExists(cli.folder.path("out/a.wav")) &&
                pathExists(cli.folder.path("out/鼓.wav")));
    }

    void knowsAFileUnderItsOtherNames() {
        Program cli;
        saveAudio(cli.folder.path("Song.wav"), noise(100));
        for (const char* name : {"SONG.WAV", ".\\song.wav", "x\\..\\Song.wav"}) {
            VERIFY_CONTAINS(cli.run(QString("-t2 Song.wav ") + name).errors, "would overwrite");
        }
        QCOMPARE(cli.run("--save-project p.selebi SONG.WAV").status, 0);
        VERIFY_CONTAINS(bytesOf(cli.folder.path("p.selebi")), "\"Song.wav\""); // as Linux needs it
    }

    void aPathOnAnotherDriveOrServerStaysWhole() {
        QCOMPARE(relativePath("Q:/music/a.wav", "R:/music"), "Q:/music/a.wav");
        QCOMPARE(relativePath("Q:\\music\\a.wav", "Q:/projects"), "../music/a.wav");
        QCOMPARE(resolvePath("Q:/music/a.wav", "R:/music"), "Q:/music/a.wav");
        QCOMPARE(folderOf("Q:/a.wav"), "Q:/");
        QCOMPARE(rootOfPath("\\\\studio\\takes\\a.wav"), "\\\\studio\\takes\\");
        QCOMPARE(rootOfPath("takes/a.wav"), "");
    }

    void writesNoNameThatWindowsForbids() {
        Program cli;
        saveAudio(cli.folder.path("in.wav"), noise(100));
        for (const char* name :
             {"con.wav", "Lpt1.wav", "aux .wav", "ab:c.wav", "a|b.wav", "out.wav."}) {
            const Outcome outcome = cli.run(QString("--format wav in.wav \"%1\"").arg(name));
            VERIFY_CONTAINS(outcome.errors, "allows no file named");
        }
        QCOMPARE(cli.run("--output-dir prn in.wav").status, 1);
        QCOMPARE(cli.folder.names(), QStringList{"in.wav"});
        QCOMPARE(allowedFileName("COM².flac"), "_COM².flac");
        QCOMPARE(allowedFileName("console.wav"), "console.wav");

        writeFile(cli.folder.path("p.selebi"),
                  "{\"format\": \"selebi-project\", \"version\": 1, \"audio\": \"in.wav\", "
                  "\"selected\": 1, \"timing\": {\"factor\": 2}, "
                  "\"candidates\": [{\"id\": 1, \"name\": \"what? a\\tb:\", \"method\": \"pv\"}]}");
        const Outcome all = cli.run("--project p.selebi --all-candidates --output-dir all");
        QVERIFY2(all.status == 0, all.errors.c_str());
        QVERIFY(pathExists(cli.folder.path("all/in - what_ a b_.wav")));
    }

    void anInterruptedWriteLeavesTheOldFileAndNothingElse() {
        FreeConsole(); // the signal goes through a console, which a test runner may not give
        QVERIFY(AllocConsole() != 0);
        SetConsoleCtrlHandler([](DWORD) { return BOOL{TRUE}; },
                              TRUE); // it reaches this process too
        Program cli;
        saveAudio(cli.folder.path("in.wav"), noise(2000000));
        writeFile(cli.folder.path("out.wav"), "an earlier result");
        cli.process.setCreateProcessArgumentsModifier([](QProcess::CreateProcessArguments* start) {
            start->flags &= ~DWORD{CREATE_NO_WINDOW};
        });
        for (const bool isKilled : {false, true}) {
            cli.start("-t 32 -p -1 in.wav out.wav");
            QTRY_VERIFY_WITH_TIMEOUT(isWriting(cli), patienceMs);
            if (isKilled) {
                cli.process.kill();
            } else {
                QVERIFY(GenerateConsoleCtrlEvent(CTRL_C_EVENT, 0) != 0);
            }
            QVERIFY(cli.finish().status != 0);
            QVERIFY(isKilled || cli.process.exitCode() == static_cast<int>(STATUS_CONTROL_C_EXIT));
            QCOMPARE(bytesOf(cli.folder.path("out.wav")), "an earlier result");
            QTRY_COMPARE(cli.folder.names(), QStringList({"in.wav", "out.wav"}));
        }
    }

    void aProgramGetsItsWordsAndItsInputUnchanged() {
        const std::vector<std::string> words{
            "echo-input", "a b", "", "say \"hi\"", "C:\\ends\\", "\\\\\"x", "曲 & %PATH% | *"};
        File input = File::scratch();
        File output = File::scratch();
        File errors = File::scratch();
        const std::string bytes("\r\n\n\x1A\0end", 8);
        input.write(std::as_bytes(std::span(bytes)));
        QCOMPARE(runProgram(words, &input, output, errors, [] {}), 7);
        std::string wanted;
        for (const std::string& word : std::span(words).subspan(1)) {
            wanted += word + "\n";
        }
        QCOMPARE(bytesAt(errors, 0, 999), wanted);
        QCOMPARE(bytesAt(output, 0, 999), bytes);
        QCOMPARE(runProgram({"no-such-program"}, output, errors, [] {}), std::nullopt);
    }
};

SELEBI_SUITE(WindowsTest)

} // namespace selebi::test

#include "windows_test.moc"
