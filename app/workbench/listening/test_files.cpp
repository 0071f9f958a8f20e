#include "app/workbench/listening/test_files.h"

#include "core/listening/results_file.h"

#include <QCoreApplication>
#include <QDir>
#include <QSettings>
#include <QStandardPaths>

namespace selebi {

namespace {

constexpr const char* testFolderKey = "listening/folder";

QString testSuffix() {
    return "." + QString::fromUtf8(resultsExtension);
}

} // namespace

QString testFolder() {
    for (const QString& folder :
         {QSettings().value(testFolderKey).toString(),
          QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation)}) {
        if (QFileInfo(folder).isDir()) {
            return folder;
        }
    }
    return QDir::homePath();
}

void rememberTestFolder(const QString& resultsPath) {
    QSettings().setValue(testFolderKey, QFileInfo(resultsPath).absolutePath());
}

QString testFilter() {
    return QCoreApplication::translate("selebi::ListeningTools", "Listening tests (*%1)")
        .arg(testSuffix());
}

QString withTestExtension(const QString& path) {
    return path.endsWith(testSuffix(), Qt::CaseInsensitive) ? path : path + testSuffix();
}

} // namespace selebi
