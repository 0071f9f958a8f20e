#pragma once

#include "tests/support/test_files.h"

#include <QProcess>

namespace selebi::test {

constexpr int patienceMs = 120000;

struct Outcome {
    int status = -1; ///< stays so if the program was ended by a signal
    std::string output;
    std::string errors;
};

/// Runs the real program in a folder of its own, which also takes its scratch files.
class Program {
public:
    /// `setUp` is shell code that runs first, in the same process. Without it no shell is used.
    void start(const QString& arguments, const QString& setUp = {}) {
        const QString own = QString::fromStdString(folder.path());
        const QString program = QFileInfo(SELEBI_CLI).absoluteFilePath();
        auto environment = QProcessEnvironment::systemEnvironment();
        environment.insert("TMPDIR", own);
        environment.insert("TMP", own);
        process.setProcessEnvironment(environment);
        process.setWorkingDirectory(own);
        if (setUp.isEmpty()) {
            process.start(program, QProcess::splitCommand(arguments));
        } else {
            process.start("/bin/sh", {"-c", setUp + "; exec \"$0\" " + arguments, program});
        }
        process.waitForStarted(patienceMs);
    }

    Outcome finish() {
        process.closeWriteChannel();
        process.waitForFinished(patienceMs);
        return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1,
                process.readAllStandardOutput().toStdString(),
                process.readAllStandardError().toStdString()};
    }

    Outcome run(const QString& arguments, const QString& setUp = {}) {
        start(arguments, setUp);
        return finish();
    }

    /// What the program writes to out.wav, or nothing if it fails.
    AudioBuffer result(const QString& arguments) {
        const Outcome outcome = run(arguments + " out.wav");
        if (outcome.status != 0) {
            qWarning("%s", outcome.errors.c_str());
            return {};
        }
        return loadAudio(folder.path("out.wav"));
    }

    TestFolder folder;
    QProcess process;
};

} // namespace selebi::test
