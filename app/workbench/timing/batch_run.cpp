// How a BatchDialog runs, and reports.

#include "app/workbench/files/peak_choice.h"
#include "app/workbench/shell/questions.h"
#include "app/workbench/timing/batch_dialog.h"
#include "core/base/progress_parts.h"
#include "widgets/controls/number_field.h"
#include "widgets/listening/labels.h"
#include "widgets/listening/text_table.h"
#include "widgets/style/text.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDir>
#include <QEvent>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QThread>

namespace selebi {

void BatchDialog::followDocument() {
    if (job_.isBusy()) {
        return; // what is shown is what runs
    }
    const Project& project = workspace_.document().project();
    peaks_->showChoiceOf(project);
    QStringList listed;
    if (kind_ == Kind::Candidates) {
        for (const Candidate& candidate : project.candidates) {
            listed.append(QString::fromStdString(candidate.name));
        }
        settings_->setText(tr("Each candidate is written under the recording's name and its own."));
    } else if (kind_ == Kind::Stems) {
        for (const AudioFile& stem : workspace_.document().piece().stems()) {
            listed.append(QString::fromStdString(stem.path));
        }
        settings_->setText(
            tr("Each stem is written under its own name with %1, muted or not. All get the same "
               "gain, so that they add up to the whole.")
                .arg(workspace_.document().nameOf(project.selectedId)));
    } else {
        listed = items_;
        settings_->setText(settingsForFiles());
    }
    if (!canRun()) {
        settings_->setText(coreText("Select a method to apply to the files."));
    }
    if (std::exchange(items_, listed) != listed) {
        addFiles({});
    }
    showState();
}

QString BatchDialog::settingsForFiles() const {
    const Document& document = workspace_.document();
    return tr("Each file gets %1 at %2, with the present pitch and loop settings. "
              "Markers, trim and event edits stay with the open recording.")
        .arg(document.nameOf(document.project().selectedId),
             toTempo_->isChecked() ? tr("the factor that its tempo needs")
                                   : timesText(document.project().timing.factor));
}

bool BatchDialog::isLinked() const {
    return kind_ == Kind::Stems || (linked_ && linked_->isChecked());
}

bool BatchDialog::canRun() const {
    const Candidate* selected = workspace_.document().project().selected();
    return kind_ == Kind::Candidates || (selected ? !selected->isFile() : kind_ == Kind::Stems);
}

void BatchDialog::followRenders() {
    if (kind_ != Kind::Candidates || job_.isBusy()) {
        return;
    }
    std::vector<float> peaks;
    for (const Candidate& candidate : workspace_.document().project().candidates) {
        const TrackStatus* track = workspace_.playback().track(candidate.id);
        peaks.push_back(track && track->state == RenderState::Done ? track->peak : -1);
    }
    if (std::exchange(renderedPeaks_, peaks) != peaks) {
        showState();
    }
}

QString BatchDialog::peakOf(int row) const {
    if (row < std::ssize(results_)) {
        return results_[row].error ? QString() : PeakChoice::peakText(results_[row].peak);
    }
    return row < std::ssize(renderedPeaks_) && renderedPeaks_[row] >= 0
               ? PeakChoice::peakText(renderedPeaks_[row])
               : QString();
}

QString BatchDialog::outcomeOf(int row) const {
    if (row >= std::ssize(results_)) {
        return !hasRun_                                    ? QString()
               : !job_.isBusy()                            ? tr("Not written")
               : isLinked() || row == std::ssize(results_) ? tr("Writing…")
                                                           : tr("Waiting");
    }
    const BatchResult& result = results_[row];
    QStringList lines{
        result.error
            ? tr("Failed: %1").arg(messageText(*result.error))
            : tr("Wrote %1").arg(QFileInfo(QString::fromStdString(result.outputPath)).fileName())};
    if (result.tempo) {
        lines.append(tr("Was %1").arg(messageText(result.tempo->description())));
    }
    for (const Message& note : result.notes) {
        lines.append(messageText(note));
    }
    return lines.join('\n');
}

void BatchDialog::showState() {
    const bool isRunning = job_.isBusy();
    table_->setRows(static_cast<int>(items_.size()), [this](int row, int column) {
        const QString item = items_.value(row);
        return TextTable::Cell{column == 1                 ? outcomeOf(row)
                               : column == 2               ? peakOf(row)
                               : kind_ != Kind::Candidates ? QFileInfo(item).fileName()
                                                           : item};
    });
    run_->setEnabled(isRunning || (canRun() && !items_.isEmpty()));
    run_->setText(isRunning ? tr("&Stop") : tr("&Start"));
    choices_->setEnabled(!isRunning);
    progress_->setVisible(isRunning);
    folderButton_->setText(folder_.isEmpty()
                               ? tr("Choose…")
                               : withoutMnemonics(fontMetrics().elidedText(
                                     folder_, Qt::ElideMiddle, 28 * fontMetrics().height())));
    const auto failed =
        std::count_if(results_.begin(), results_.end(),
                      [](const BatchResult& each) { return each.error.has_value(); });
    summary_->setText(hasRun_ ? tr("%1 of %2 written, %3 failed")
                                    .arg(std::ssize(results_) - failed)
                                    .arg(items_.size())
                                    .arg(failed)
                      : items_.isEmpty() && kind_ == Kind::Files
                          ? tr("Add files, or drop files and folders here.")
                          : QString());
}

BatchOptions BatchDialog::options() const {
    BatchOptions chosen;
    chosen.folder = folder_.toStdString();
    if (container_->currentIndex() > 0) {
        chosen.format.container = static_cast<Container>(container_->currentData().toInt());
    }
    if (encoding_->currentIndex() > 0) {
        chosen.format.encoding = static_cast<Encoding>(encoding_->currentData().toInt());
    }
    chosen.peaks = peaks_->handling();
    chosen.replaceExisting = replace_->isChecked();
    chosen.threadCount = QThread::idealThreadCount();
    chosen.findsTempo = toTempo_ && toTempo_->isChecked();
    chosen.keptPaths = workspace_.document().neededPaths();
    return chosen;
}

std::function<void(const BatchOptions&, const Progress&)> BatchDialog::work() const {
    const Document& document = workspace_.document();
    const Project& project = document.project();
    const Piece& piece = document.piece();
    if (kind_ == Kind::Candidates) {
        return [project, piece, heard = document.heardSource()](const auto& chosen,
                                                                const auto& progress) {
            exportCandidates(piece.asFile(), heard, project, chosen, progress);
        };
    }
    if (kind_ == Kind::Stems) {
        return [project, piece](const auto& chosen, const auto& progress) {
            runLinkedBatch(
                piece, [&](const AudioFile&) { return project; }, chosen, progress);
        };
    }
    std::vector<std::string> paths;
    for (const QString& item : items_) {
        paths.push_back(item.toStdString());
    }
    return [project, paths, bpm = bpm_->value(), linked = isLinked()](const BatchOptions& chosen,
                                                                      const Progress& progress) {
        const ProjectForFile same = sameSettingsAs(project);
        const ProjectForFile each = chosen.findsTempo ? atTempo(same, bpm) : same;
        if (linked) {
            runLinkedBatch(openPiece(paths, progressBetween(progress, 0, 0)), each, chosen,
                           progress);
        } else {
            runBatch(paths, each, chosen, progress);
        }
    };
}

void BatchDialog::start() {
    if (job_.isBusy()) {
        *stop_ = true;
        return;
    }
    if (folder_.isEmpty()) {
        folderButton_->click();
    }
    if (folder_.isEmpty()) {
        return;
    }
    addFiles({});
    followDocument();
    hasRun_ = true;
    *stop_ = false;
    progress_->setValue(0);
    job_.start([this, run = work(), stop = stop_, chosen = options()](const Job::Context& context) {
        BatchOptions reporting = chosen;
        reporting.onResult = [&](const BatchResult& result) {
            context.deliver([this, result] {
                results_.push_back(result);
                showState();
            });
        };
        const Progress progress = [&stop, report = context.progress()](double share) {
            if (*stop) {
                throw Cancelled();
            }
            report(share);
        };
        run(reporting, progress);
    });
    showState();
}

void BatchDialog::finish() {
    peaks_->showChoiceOf(workspace_.document().project());
    showState();
    workspace_.notify(summary_->text());
}

bool BatchDialog::confirmStop() {
    if (job_.isBusy() && !*stop_) {
        *stop_ =
            ask(this, tr("Files are still being written."),
                tr("If you stop, those that are finished are kept."), tr("Stop")) == Answer::Accept;
    }
    return !job_.isBusy() || *stop_;
}

void BatchDialog::reject() {
    if (confirmStop()) {
        QDialog::reject();
    }
}

bool BatchDialog::eventFilter(QObject* watched, QEvent* event) {
    if (watched == &workspace_ && event->type() == QEvent::Close && !confirmStop()) {
        event->ignore();
        return true;
    }
    return QDialog::eventFilter(watched, event);
}

} // namespace selebi
