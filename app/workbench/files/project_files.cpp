#include "app/workbench/files/project_files.h"

#include "app/workbench/shell/questions.h"
#include "app/workbench/tools/candidate_tools.h"
#include "core/files/paths.h"
#include "core/project/project_file.h"
#include "core/project/recording_identity.h"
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

/// Gives the project its recording, and says what speaks against it being the same as before.
std::optional<Message> adoptRecording(Project& project, const AudioFile& audio,
                                      const Progress& progress) {
    std::optional<Message> doubt;
    try {
        doubt = doubtAbout(*audio.source, audio.path, project, progress);
        project.recording = identityOf(*audio.source, progress);
    } catch (const Error&) {
        project.recording.reset(); // a damaged patch is reported when it is drawn or played
    }
    project.audioPath = audio.path;
    return doubt;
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

Project ProjectFiles::freshProject(const QString& audioPath) const {
    Project project = newProject(audioPath.toStdString());
    project.peaks = PeakHandling::Limit;
    // An editor starts from the recording as it is, with the method that suits any speed.
    if (workspace_.currentLayout() == Workspace::Layout::Edit) {
        project.timing.factor = 1;
        project.selectedId =
            std::ranges::find(project.candidates, "selebi-plus", &Candidate::methodId)->id;
    }
    return project;
}

void ProjectFiles::open(const QString& path) {
    if (!confirmDiscard()) {
        return;
    }
    const QString absolute = QFileInfo(path).absoluteFilePath();
    if (extensionOf(absolute.toStdString()) == projectExtension) {
        load({.projectPath = absolute, .pathToRemember = absolute, .fileToRead = absolute});
    } else {
        load({.pathToRemember = absolute, .project = freshProject(absolute)});
    }
}

void ProjectFiles::openDemo(const Demo& demo) {
    try {
        if (confirmDiscard()) {
            load({.project = freshProject(unpack(demo))});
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

void ProjectFiles::read(const Job::Context& context, ProjectFiles& files, Opening opening) {
    if (!opening.project) {
        opening.project = loadProject(opening.fileToRead.toStdString());
    }
    Project project = *opening.project;
    const bool isLocated = !opening.locatedPath.isEmpty();
    if (!isLocated && !opening.fileToRead.isEmpty() && !pathExists(project.audioPath)) {
        context.deliver([&files, opening] { files.reportLostAudio(opening); });
        return;
    }
    AudioFile audio = openAudioFile(
        isLocated ? opening.locatedPath.toStdString() : project.audioPath, context.progress());
    const std::optional<Message> doubt =
        adoptRecording(project, audio, [&](double /*share*/) { context.check(); });
    const StemFiles stems = StemFiles::openFor(project, audio, audio.warnings, context.progress());
    const SharedSource whole = stems.pieceFor(project, audio).sum();
    const bool fits = fitsRecording(project, whole);
    if (doubt && (!fits || (isLocated && !opening.isTrusted))) {
        context.deliver([&files, opening, audio, doubt, fits] {
            files.questionRecording(opening, QString::fromStdString(audio.path), *doubt, fits);
        });
        return;
    }
    checkFit(project, whole);
    if (doubt && !isLocated) {
        audio.warnings.push_back(
            {translatable("Core", "The recording has changed since the project was saved, so "
                                  "markers and edits may be out of place. %1"),
             {},
             {*doubt}});
    }
    context.deliver(
        [&files, opening, audio, project, stems, held = openOutsideFiles(whole, project)] {
            files.finishOpening(opening, audio, project, stems);
        });
}

void ProjectFiles::reportLostAudio(const Opening& opening) {
    if (ask(&workspace_, tr("The project's recording is no longer where it was."),
            QString::fromStdString(opening.project->audioPath), tr("Locate…")) == Answer::Accept) {
        locateAudio(opening);
    }
}

void ProjectFiles::locateAudio(Opening opening) {
    const QFileInfo lost(QString::fromStdString(opening.project->audioPath));
    opening.locatedPath =
        askForFileToOpen(&workspace_, tr("Locate %1").arg(lost.fileName()), recordingFilter(false));
    if (!opening.locatedPath.isEmpty()) {
        opening.isModified = true;
        load(std::move(opening));
    }
}

void ProjectFiles::questionRecording(Opening opening, const QString& path, const Message& doubt,
                                     bool fits) {
    const Answer answer =
        ask(&workspace_,
            tr("%1 does not seem to be the project's recording.").arg(QFileInfo(path).fileName()),
            messageText(doubt) + ' ' +
                (fits ? tr("With another recording, markers and edits will be out of place.")
                      : tr("The project's markers or trim do not fit it.")),
            tr("Locate Another…"), fits ? tr("Use It Anyway") : QString());
    if (answer == Answer::Accept) {
        locateAudio(std::move(opening));
    } else if (answer == Answer::Discard) {
        opening.isTrusted = true;
        load(std::move(opening));
    }
}

void ProjectFiles::finishOpening(const Opening& opening, const AudioFile& audio,
                                 const Project& project, const StemFiles& stems) {
    // A slow file leaves time for more edits.
    if (document_.project() != opening.replaced && !confirmDiscard()) {
        return;
    }
    document_.open(audio, project, opening.projectPath, stems);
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
        saveProject(document_.projectToSave(), path.toStdString());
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
    const bool isNew = document_.projectPath().isEmpty();
    const Answer answer = ask(&workspace_,
                              isNew ? tr("Save your changes as a new project?")
                                    : tr("Save your changes to the project %1?").arg(displayName()),
                              tr("Settings and edits that are not saved will be lost. The "
                                 "recording itself is never changed."),
                              tr("Save"), tr("Discard"));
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
