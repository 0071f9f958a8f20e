#include "app/workbench/files/recovery.h"

#include "core/files/atomic_file.h"
#include "core/files/paths.h"
#include "core/project/project_file.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

#include <mutex>

namespace selebi {
namespace {

constexpr int copyDelayMs = 1000;

QString recoveryFolder() {
    return QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/recovery";
}

/// Two lines: the recording's name, and the project's path if it has one.
QString notePathOf(const QString& copyPath) {
    return copyPath + ".note";
}

/// Free only once its process is gone, however old it is.
std::shared_ptr<QLockFile> lockFor(const QString& copyPath) {
    auto lock = std::make_shared<QLockFile>(copyPath + ".lock");
    lock->setStaleLockTime(0);
    return lock->tryLock() ? lock : nullptr;
}

} // namespace

struct Recovery::Copy {
    std::mutex mutex; ///< so that no write lands after the copy was removed
    Remains files{recoveryFolder() + '/' + QUuid::createUuid().toString(QUuid::Id128) + ".selebi"};
};

void Recovery::Remains::discard() const {
    QFile::remove(copyPath);
    QFile::remove(notePathOf(copyPath));
}

Recovery::Recovery(const Document& document, QObject* parent)
    : QObject(parent), document_(document), copy_(std::make_shared<Copy>()) {
    connect(&document, &Document::changed, this, &Recovery::refresh);
    connect(&document, &Document::savedStateChanged, this, &Recovery::refresh);
    delay_.setSingleShot(true);
    connect(&delay_, &QTimer::timeout, this, &Recovery::writeCopy);
    connect(&writing_, &Job::failed, this, &Recovery::failed);
}

Recovery::~Recovery() {
    removeCopy();
}

std::optional<Recovery::Remains> Recovery::findRemains() {
    for (const QFileInfo& file :
         QDir(recoveryFolder()).entryInfoList({"*.selebi"}, QDir::Files, QDir::Time)) {
        if (auto lock = lockFor(file.filePath())) {
            QFile note(notePathOf(file.filePath()));
            const QString lines =
                note.open(QIODevice::ReadOnly) ? QString::fromUtf8(note.readAll()) : QString();
            return Remains{file.filePath(), lines.section('\n', 1), lines.section('\n', 0, 0),
                           std::move(lock)};
        }
    }
    return {};
}

void Recovery::takeOver(const Remains& remains) {
    removeCopy();
    {
        const std::scoped_lock lock(copy_->mutex);
        copy_->files = remains;
    }
    refresh();
}

void Recovery::removeCopy() {
    delay_.stop();
    writing_.cancel();
    const std::scoped_lock lock(copy_->mutex);
    if (copy_->files.lock) {
        copy_->files.discard();
        copy_->files.lock.reset();
    }
}

void Recovery::refresh() {
    if (!document_.isModified()) {
        removeCopy();
    } else if (!delay_.isActive()) {
        delay_.start(
            copyDelayMs); // not put off by each change, or steady work would never be copied
    }
}

void Recovery::writeCopy() {
    const QString name = QFileInfo(QString::fromStdString(document_.audio().path)).fileName();
    const std::string note = (name.simplified() + '\n' + document_.projectPath()).toStdString();
    writing_.start(
        [copy = copy_, project = document_.projectToSave(), note](const Job::Context& context) {
            const std::scoped_lock lock(copy->mutex);
            context.check();
            Remains& files = copy->files;
            makeFolder(recoveryFolder().toStdString());
            files.lock = files.lock ? files.lock : lockFor(files.copyPath);
            writeFile(notePathOf(files.copyPath).toStdString(), note);
            saveProject(project, files.copyPath.toStdString());
        });
}

} // namespace selebi
