// How a BatchDialog runs, and reports.

#include "app/workbench/files/peak_choice.h"
#include "app/workbench/shell/questions.h"
#include "app/workbench/timing/batch_dialog.h"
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
    const Candidate* selected = project.selected();
    peaks_->showChoiceOf(project);
    if (kind_ == Kind::Candidates) {
        QStringList names;
        for (const Candidate& candidate : project.candidates) {
            names.append(QString::fromStdString(candidate.name));
        }
        if (std::exchange(items_, names) != names) {
            addFiles({});
        }
        settings_->setText(tr("Each candidate is written under the recording's name and its own."));
    } else if (selected && !selected->isFile()) {
        settings_->setText(
            tr("Each file gets %1 at %2, with the present pitch and loop settings. "
               "Markers, trim and event edits stay with the open recording.")
                .arg(QString::fromStdString(selected->name), timesText(project.timing.factor)));
    } else {
        settings_->setText(coreText("Select a method to apply to the files."));
    }
    showState();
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
        return !hasRun_                      ? QString()
               : !job_.isBusy()              ? tr("Not written")
               : row == std::ssize(results_) ? tr("Writing…")
                                             : tr("Waiting");
    }
    const BatchResult& result = results_[row];
    QStringList lines{
        result.error
            ? tr("Failed: %1").arg(messageText(*result.error))
            : tr("Wrote %1").arg(QFileInfo(QString::fromStdString(result.outputPath)).fileName())};
    for (const Message& note : result.notes) {
        lines.append(messageText(note));
    }
    return lines.join('\n');
}

void BatchDialog::showState() {
    const bool isRunning = job_.isBusy();
    table_->setRows(static_cast<int>(items_.size()), [this](int row, int column) {
        const QString item = items_.value(row);
        return TextTable::Cell{column == 1            ? outcomeOf(row)
                               : column == 2          ? peakOf(row)
                               : kind_ == Kind::Files ? QFileInfo(item).fileName()
                                                      : item};
    });
    const Candidate* selected = workspace_.document().project().selected();
    const bool hasMethod = kind_ == Kind::Candidates || (selected && !selected->isFile());
    run_->setEnabled(isRunning || (hasMethod && !items_.isEmpty()));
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
    return chosen;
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
    std::vector<std::string> paths;
    for (const QString& item : items_) {
        paths.push_back(item.toStdString());
    }
    job_.start([this, paths, kind = kind_, stop = stop_, chosen = options(),
                audio = workspace_.document().audio(),
                project = workspace_.document().project()](const Job::Context& context) {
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
        if (kind == Kind::Files) {
            runBatch(paths, sameSettingsAs(project), reporting, progress);
        } else {
            exportCandidates(audio, project, reporting, progress);
        }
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
