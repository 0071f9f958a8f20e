#include "app/workbench/files/exports.h"

#include "app/workbench/files/export_dialog.h"
#include "app/workbench/files/peak_choice.h"
#include "app/workbench/files/plot_export_dialog.h"
#include "app/workbench/shell/questions.h"
#include "core/display/pieces.h"
#include "core/files/atomic_file.h"
#include "core/files/event_files.h"
#include "core/files/paths.h"
#include "core/render/export.h"
#include "widgets/style/text.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QMenu>
#include <QThread>

namespace selebi {
namespace {

QStringList extensionsOf(std::span<const ContainerInfo> containers) {
    QStringList extensions;
    for (const ContainerInfo& container : containers) {
        for (const std::string_view extension : container.extensions) {
            extensions.append(QString::fromUtf8(extension));
        }
    }
    return extensions;
}

/// The name that was typed has the last word. A lossy format has no bit depth to hand on.
AudioFormat formatForPath(const QString& path, AudioFormat chosen, AudioFormat source) {
    return nearestFormat(containerForPath(path.toStdString()).value_or(chosen.container),
                         chosen.encoding == Encoding::Lossy ? source.encoding : chosen.encoding);
}

} // namespace

Exports::Exports(Workspace& workspace)
    : QObject(&workspace), workspace_(workspace), document_(workspace.document()) {
    QMenu* file = workspace.menu(Workspace::Menu::File);
    QMenu* other = workspace.menu(Workspace::Menu::Export);
    file->addSeparator();
    QAction* audio = workspace.addCommand(
        file, {"export", tr("&Export Audio…"), {Qt::CTRL | Qt::Key_E}, "export"},
        [this] { exportAudio(); });
    audio->setIconText(tr("Export"));
    workspace.addTool(Workspace::Tools::Files, audio);
    file->addMenu(other);
    workspace.addCommand(other, {"export-png", tr("Plots as &PNG…")},
                         [this] { exportPlots(false); });
    workspace.addCommand(other, {"export-pdf", tr("Plots as P&DF…")},
                         [this] { exportPlots(true); });
    QAction* csv = workspace.addCommand(other, {"export-csv", tr("Events as &CSV…")},
                                        [this] { exportEvents(false); });
    QAction* labels =
        workspace.addCommand(other, {"export-labels", tr("Events as Audacity &Labels…")},
                             [this] { exportEvents(true); });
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
    const AudioFile audio = document_.piece().asFile();
    const SharedSource heard = document_.heardSource();
    const QString factor = document_.rendition(project.selectedId)->method()
                               ? " x" + QString::number(project.timing.factor, 'g', 4)
                               : QString();
    ExportOptions options;
    if (ExportDialog dialog(workspace_, lastFormat_.value_or(audio.format));
        dialog.exec() == QDialog::Accepted) {
        options = dialog.options();
    } else {
        return;
    }
    PeakChoice::store(options.peaks, document_);
    const ContainerInfo& container = infoOf(options.format.container);
    const QString path = askForPath(document_.nameOf(project.selectedId) + factor, container.name,
                                    extensionsOf({&container, 1}), extensionsOf(allContainers()));
    options.format = formatForPath(path, options.format, audio.format);
    lastFormat_ = options.format;
    write(path, [=, chosen = container](const std::string& to, const Progress& progress) {
        const Rendition rendition = renditionOfMix(
            Rendition::selected(audio.source, project, QThread::idealThreadCount()), heard);
        std::vector<Message> notes = exportRendition(rendition, audio, to, options, progress).notes;
        if (options.format.container != chosen.container) {
            notes.push_back({translatable("Core", "The file was written as %1 and not as %2, "
                                                  "since its name asks for that."),
                             {infoOf(options.format.container).name, chosen.name}});
        }
        return notes;
    });
}

void Exports::exportPlots(bool asPdf) {
    if (workspace_.lanes().shownLanes().empty()) {
        workspace_.showError(tr("Nothing was exported."), tr("No plot is shown."));
        return;
    }
    // Plots are drawn only while they are on screen, and take their proportions from there.
    workspace_.showLayout(Workspace::Layout::Analyse);
    QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    using Unit = PlotExportDialog::Unit;
    PlotSheet sheet(workspace_.lanes(), workspace_.view());
    if (PlotExportDialog(sheet, asPdf ? Unit::Millimetres : Unit::Pixels, &workspace_).exec() !=
        QDialog::Accepted) {
        return;
    }
    const QString extension = asPdf ? "pdf" : "png";
    const QString path = askForPath(tr("plots"), extension.toUpper(), {extension}, {"png", "pdf"});
    if (path.isEmpty()) {
        return;
    }
    const QByteArray bytes = path.endsWith(".pdf", Qt::CaseInsensitive)
                                 ? sheet.asPdf(PlotExportDialog::pixelsInInch)
                                 : sheet.asPng(PlotExportDialog::pixelsInInch);
    write(path, [bytes](const std::string& to, const Progress&) {
        writeFile(to, bytes.toStdString());
        return std::vector<Message>();
    });
}

void Exports::exportEvents(bool asLabels) {
    const QString path = askForPath(tr("events"), asLabels ? tr("Audacity labels") : "CSV",
                                    {asLabels ? "txt" : "csv"}, {"txt", "csv"});
    const auto asText = path.endsWith(".csv", Qt::CaseInsensitive) ? eventsAsCsv : eventsAsLabels;
    write(path, [asText, rendition = document_.analysed()](const std::string& to,
                                                           const Progress& progress) {
        const StretchJob& job = rendition->job();
        std::vector<Event> events;
        forEachPiece(*job.source, job.source->whole(), progress, [&](Range piece) {
            const std::vector<Event> found = findEvents(*rendition->method(), job, piece);
            events.insert(events.end(), found.begin(), found.end());
        });
        writeFile(to, asText(events, rendition->sampleRateHz()));
        return std::vector<Message>();
    });
}

QString Exports::askForPath(const QString& suffix, const QString& kind,
                            const QStringList& extensions, const QStringList& others) {
    const QString stem = QString::fromStdString(stemOf(document_.audio().path));
    return askForFileToWrite(&workspace_, tr("Export"), stem + ' ' + suffix, kind, extensions,
                             others);
}

void Exports::write(const QString& path, const Writer& writer) {
    if (path.isEmpty() || !confirmStop()) {
        return;
    }
    job_.start([this, path, needed = document_.neededPaths(), writer](const Job::Context& context) {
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
