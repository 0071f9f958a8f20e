#include "app/workbench/files/project_files.h"

#include "app/workbench/shell/questions.h"
#include "app/workbench/tools/candidate_tools.h"
#include "core/files/paths.h"
#include "core/project/project_file.h"
#include "widgets/style/text.h"

#include <QFileInfo>

namespace selebi {
namespace {

/// Opens them here, so that the UI thread finds them open. One that fails is shown in the strip.
std::vector<Rendition> openOutsideFiles(const SharedSource& source, const Project& project) {
    std::vector<Rendition> opened;
    for (const Candidate& candidate : project.candidates) {
        try {
            if (candidate.isFile()) {
                opened.emplace_back(source, project, candidate);
            }
        } catch (const Error&) {
            continue;
        }
    }
    return opened;
}

} // namespace

ProjectFiles::ProjectFiles(Workspace& workspace)
    : QObject(&workspace), workspace_(workspace), document_(workspace.document()),
      recovery_(document_) {
    connect(&document_, &Document::savedStateChanged, this, &ProjectFiles::showTitle);
    connect(&loading_, &Job::failed, this, [this](const QString& cause) {
        workspace_.showError(tr("The file could not be opened."), cause);
    });
    connect(&recovery_, &Recovery::failed, this, [this](const QString& cause) {
        workspace_.warn(tr("Unsaved work cannot be kept safe from a crash. %1").arg(cause));
    });
    showTitle();
}

void ProjectFiles::open(const QString& path) {
    if (!confirmDiscard()) {
        return;
    }
    const QString absolute = QFileInfo(path).absoluteFilePath();
    if (extensionOf(absolute.toStdString()) == projectExtension) {
        load({.projectPath = absolute, .pathToRemember = absolute, .fileToRead = absolute});
    } else {
        load({.pathToRemember = absolute, .project = newProject(absolute.toStdString())});
    }
}

void ProjectFiles::openDemo(const Demo& demo) {
    try {
        if (confirmDiscard()) {
            load({.project = newProject(unpack(demo).toStdString())});
        }
    } catch (const Error& error) {
        workspace_.showError(tr("The file could not be opened."), errorText(error));
    }
}

void ProjectFiles::askAndOpen() {
    if (const QString path = askForFileToOpen(&workspace_, tr("Open"), recordingFilter(true));
        !path.isEmpty()) {
        open(path);
    }
}

bool ProjectFiles::offerRecovery() {
    while (const auto remains = Recovery::findRemains()) {
        const Answer answer =
            ask(&workspace_, tr("Selebi was closed with unsaved work on %1.").arg(remains->name),
                tr("If you cancel, you will be asked again at the next start."), tr("Recover"),
                tr("Discard"));
        if (answer == Answer::Accept) {
            load({.projectPath = remains->projectPath,
                  .fileToRead = remains->copyPath,
                  .remains = remains,
                  .isModified = true});
        } else if (answer == Answer::Discard) {
            remains->discard();
        }
        if (answer != Answer::Discard || QFileInfo::exists(remains->copyPath)) {
            return answer == Answer::Accept;
        }
    }
    return false;
}

void ProjectFiles::load(Opening opening) {
    opening.replaced = document_.project();
    loading_.start([this, opening](const Job::Context& context) { read(context, *this, opening); });
    workspace_.watch(loading_, tr("Opening"));
}

void ProjectFiles::read(const Job::Context& context, ProjectFiles& files, const Opening& opening) {
    const Project project =
        opening.project ? *opening.project : loadProject(opening.fileToRead.toStdString());
    if (!opening.fileToRead.isEmpty() && !pathExists(project.audioPath)) {
        context.deliver([&files, opening, project] { files.locateAudio(opening, project); });
        return;
    }
    const AudioFile audio = openAudioFile(project.audioPath, context.progress());
    // These throw for a project that was made for another recording.
    std::ignore = project.timing.timeMap(audio.source->frameCount());
    std::ignore = Rendition::original(audio.source, project);
    context.deliver(
        [&files, opening, audio, project, held = openOutsideFiles(audio.source, project)] {
            files.finishOpening(opening, audio, project);
        });
}

void ProjectFiles::locateAudio(Opening opening, Project project) {
    const QString lost = QString::fromStdString(project.audioPath);
    if (ask(&workspace_, tr("The project's recording is no longer where it was."), lost,
            tr("Locate…")) != Answer::Accept) {
        return;
    }
    const QString path = askForFileToOpen(
        &workspace_, tr("Locate %1").arg(QFileInfo(lost).fileName()), recordingFilter(false));
    if (!path.isEmpty()) {
        project.audioPath = path.toStdString();
        opening.project = std::move(project);
        opening.isModified = true;
        load(std::move(opening));
    }
}

void ProjectFiles::finishOpening(const Opening& opening, const AudioFile& audio,
                                 const Project& project) {
    // A slow file leaves time for more edits.
    if (document_.project() != opening.replaced && !confirmDiscard()) {
        return;
    }
    document_.open(audio, project, opening.projectPath);
    if (opening.isModified) {
        document_.undoStack().resetClean();
    }
    if (opening.remains) {
        recovery_.takeOver(*opening.remains);
    }
    for (const Message& warning : audio.warnings) {
        workspace_.warn(messageText(warning));
    }
    if (!opening.pathToRemember.isEmpty()) {
        emit used(opening.pathToRemember);
    }
}

bool ProjectFiles::save() {
    return document_.projectPath().isEmpty() ? saveAs() : write(document_.projectPath());
}

bool ProjectFiles::saveAs() {
    const QString path = askForFileToWrite(
        &workspace_, tr("Save Project"), QFileInfo(displayName()).completeBaseName(),
        tr("Selebi project"), {QString::fromUtf8(projectExtension)});
    return !path.isEmpty() && write(path);
}

bool ProjectFiles::write(const QString& path) {
    try {
        saveProject(document_.project(), path.toStdString());
    } catch (const Error& error) {
        workspace_.showError(tr("The project could not be saved."), errorText(error));
        return false;
    }
    document_.markSaved(path);
    workspace_.notify(tr("Saved %1").arg(displayName()));
    emit used(path);
    return true;
}

bool ProjectFiles::confirmDiscard() {
    if (!document_.isModified()) {
        return true;
    }
    const Answer answer =
        ask(&workspace_, tr("Save your changes to %1?").arg(displayName()),
            tr("Settings and edits that are not saved will be lost."), tr("Save"), tr("Discard"));
    return answer == Answer::Accept ? save() : answer == Answer::Discard;
}

void ProjectFiles::close() {
    if (confirmDiscard()) {
        document_.close();
    }
}

QString ProjectFiles::displayName() const {
    const QString& project = document_.projectPath();
    return QFileInfo(project.isEmpty() ? QString::fromStdString(document_.audio().path) : project)
        .fileName();
}

void ProjectFiles::showTitle() {
    const QString name = displayName().replace("[*]", "[*][*]");
    workspace_.setWindowTitle(document_.isOpen() ? name + "[*] – Selebi" : "Selebi");
    workspace_.setWindowModified(document_.isModified());
}

} // namespace selebi
