#include "app/workbench/files/demos.h"

#include "core/files/atomic_file.h"
#include "core/files/paths.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QStandardPaths>

namespace selebi {

QList<Demo> allDemos() {
    return {
        {"drum-loop.flac", QCoreApplication::translate("Demos", "Drum Loop"), "godspine"},
        {"tabla.flac", QCoreApplication::translate("Demos", "Tabla"), "lezaarth"},
        {"beat-and-bass.flac", QCoreApplication::translate("Demos", "Beat and Bass"), "Garzul"}};
}

QString unpack(const Demo& demo) {
    QFile builtIn(":/demos/" + demo.fileName);
    const QString folder =
        QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/demos";
    QString path = folder + '/' + demo.fileName;
    if (QFileInfo(path).size() != builtIn.size() && builtIn.open(QIODevice::ReadOnly)) {
        makeFolder(folder.toStdString());
        writeFile(path.toStdString(), builtIn.readAll().toStdString());
    }
    return path;
}

} // namespace selebi
