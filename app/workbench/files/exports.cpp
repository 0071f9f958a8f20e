#include "app/workbench/files/exports.h"

#include "app/workbench/files/export_dialog.h"
#include "app/workbench/shell/questions.h"
#include "core/display/pieces.h"
#include "core/files/atomic_file.h"
#include "core/files/event_files.h"
#include "core/files/paths.h"
#include "core/render/export.h"
#include "widgets/style/text.h"

#include <QFileInfo>
#include <QMenu>
#include <QThread>

namespace selebi {

Exports::Exports(Workspace& workspace)
    : QObject(&workspace), workspace_(workspace), document_(workspace.document()) {
    QMenu* file = workspace.menu(Workspace::Menu::File);
    QMenu* other = workspace.menu(Workspace::Menu::Export);
    file->addSeparator();
    QAction* audio = workspace.addCommand(
        file, {"export", tr("&Export Audio…"), {Qt::CTRL | Qt::Key_E}, "export"},
        [this] { exportAudio(); });
    audio->setIconText(tr("Export"));
    workspace.addLabelledTool(audio);
    file->addMenu(other);
    workspace.addCommand(other, {"export-png", tr("Plots as &PNG…")},
                         [this] { exportPlots("png"); });
    workspace.addCommand(other, {"export-pdf", tr("Plots as P&DF…")},
                         [this] { exportPlots("pdf"); });
    QAction* csv = workspace.addCommand(other, {"export-csv", tr("Events as &CSV…")},
                                        [this] { exportEvents("CSV", "csv", eventsAsCsv); });
    QAction* labels =
        workspace.addCommand(other, {"export-labels", tr("Events as Audacity &Labels…")}, [this] {
            exportEvents(tr("Audacity labels"), "txt", eventsAsLabels);
        });
    connect(&document_, &Document::changed, this, [=, this] {
        audio->setEnabled(document_.rendition(document_.project().selectedId) != nullptr);
        csv->setEnabled(workspace_.eventFinder().isActive());
        labels->setEnabled(csv->isEnabled());
    });
    connect(&document_, &Document::opened, this, [this] { lastFormat_.reset(); });
    connect(&job_, &Job::failed, this, [this](const QString& cause) {
        workspace_.showError(tr("Nothing was exported."), cause);
    });
}

bool Exports::confirmStop() {
    return !job_.isBusy() ||
           ask(&workspace_, tr("An export is still running."),
               tr("If you stop it, its file is not written."), tr("Stop It")) == Answer::Accept;
}

void Exports::exportAudio() {
    const Project project = document_.project();
    const AudioFile audio = document_.audio();
    const SharedRendition shown = document_.rendition(project.selectedId);
    const ViewState& view = workspace_.view();
    const Range selection = document_.framesOf(project.selectedId, view.exactSelection());
    const QString name = document_.nameOf(project.selectedId);
    ExportDialog dialog({name, lastFormat_.value_or(audio.format),
                         view.secondsAt(static_cast<double>(shown->frameCount())),
                         view.secondsAt(static_cast<double>(selection.length()))},
                        &workspace_);
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    lastFormat_ = dialog.format();
    const ExportOptions options{dialog.format(),
                                dialog.onlySelection() ? std::optional(selection) : std::nullopt,
                                dialog.clips()};
    const ContainerInfo& container = infoOf(options.format.container);
    QStringList extensions;
    for (const std::string_view extension : container.extensions) {
        extensions.append(QString::fromUtf8(extension));
    }
    const QString factor =
        shown->method() ? " x" + QString::number(project.timing.factor, 'g', 4) : QString();
    write(name + factor, container.name, extensions,
          [=](const std::string& path, const Progress& progress) {
              const Rendition rendition =
                  Rendition::selected(audio.source, project, QThread::idealThreadCount());
              return exportRendition(rendition, audio, path, options, progress).notes;
          });
}

void Exports::exportPlots(const QString& extension) {
    const QByteArray bytes =
        extension == "pdf" ? workspace_.lanes().asPdf() : workspace_.lanes().asPng();
    write(tr("plots"), extension.toUpper(), {extension},
          [bytes](const std::string& path, const Progress&) {
              writeFile(path, bytes.toStdString());
              return std::vector<Message>();
          });
}

void Exports::exportEvents(const QString& kind, const QString& extension, EventsAsText asText) {
    write(tr("events"), kind, {extension},
          [asText, rendition = document_.analysed()](const std::string& path,
                                                     const Progress& progress) {
              const StretchJob& job = rendition->job();
              std::vector<Event> events;
              forEachPiece(*job.source, job.source->whole(), progress, [&](Range piece) {
                  const std::vector<Event> found = findEvents(*rendition->method(), job, piece);
                  events.insert(events.end(), found.begin(), found.end());
              });
              writeFile(path, asText(events, rendition->sampleRateHz()));
              return std::vector<Message>();
          });
}

void Exports::write(const QString& suffix, const QString& kind, const QStringList& extensions,
                    const Writer& writer) {
    const QString stem = QString::fromStdString(stemOf(document_.audio().path));
    const QString path =
        askForFileToWrite(&workspace_, tr("Export"), stem + ' ' + suffix, kind, extensions);
    if (path.isEmpty() || !confirmStop()) {
        return;
    }
    std::vector<std::string> needed{document_.audio().path, document_.projectPath().toStdString()};
    for (const Candidate& candidate : document_.project().candidates) {
        needed.push_back(candidate.filePath);
    }
    std::erase(needed, "");
    job_.start([this, path, needed, writer](const Job::Context& context) {
        for (const std::string& input : needed) {
            refuseOverwriting(input, path.toStdString());
        }
        context.deliver([this, path, notes = writer(path.toStdString(), context.progress())] {
            workspace_.notify(tr("Exported %1").arg(QFileInfo(path).fileName()));
            for (const Message& note : notes) {
                workspace_.warn(messageText(note));
            }
        });
    });
    workspace_.watch(job_, tr("Exporting"));
}

} // namespace selebi
