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
    /// `setUp` is shell code that runs first, in the same process.
    void start(const QString& arguments, const QString& setUp = "true") {
        process.setWorkingDirectory(QString::fromStdString(folder.path()));
        process.start(
            "/bin/sh",
            {"-c", "export TMPDIR=\"$PWD\"; " + setUp + "; exec \"$0\" " + arguments, SELEBI_CLI});
        process.waitForStarted(patienceMs);
    }

    Outcome finish() {
        process.closeWriteChannel();
        process.waitForFinished(patienceMs);
        return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1,
                process.readAllStandardOutput().toStdString(),
                process.readAllStandardError().toStdString()};
    }

    Outcome run(const QString& arguments, const QString& setUp = "true") {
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
