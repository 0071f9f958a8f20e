#pragma once

#include "app/workbench/shell/workspace.h"
#include "core/render/batch.h"

#include <QDialog>

#include <atomic>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;
class QProgressBar;

namespace selebi {

class NumberField;
class PeakChoice;
class TextTable;

/// Writes many results into a folder, and says what became of each. The window stays usable.
class BatchDialog : public QDialog {
    Q_OBJECT

public:
    enum class Kind { Files, Candidates, Stems };

    BatchDialog(Workspace& workspace, Kind kind);
    ~BatchDialog() override;

    /// Of a folder, the recordings that are in it.
    void addFiles(const QStringList& paths);
    void reject() override;

protected:
    void showEvent(QShowEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    /// Asks before the window is closed during a run.
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void makeControls();
    void addFileControls(QFormLayout& form);
    void followDocument();
    [[nodiscard]] QString settingsForFiles() const;
    [[nodiscard]] bool isLinked() const;
    [[nodiscard]] bool canRun() const;
    void followRenders();
    void showState();
    [[nodiscard]] QString outcomeOf(int row) const;
    /// Of the file that was written, or of a candidate that is rendered.
    [[nodiscard]] QString peakOf(int row) const;
    [[nodiscard]] BatchOptions options() const;
    /// Runs in the background, and so holds copies of all that it needs.
    [[nodiscard]] std::function<void(const BatchOptions&, const Progress&)> work() const;
    void start();
    void finish();
    bool confirmStop();

    Workspace& workspace_;
    Kind kind_;
    QStringList items_; ///< paths, or the candidates' names
    QString folder_;
    std::vector<BatchResult> results_;
    std::vector<float> renderedPeaks_; ///< of the candidates; negative where not yet known
    bool hasRun_ = false;
    /// Job::cancel() would drop the result of a file that has just been written.
    std::shared_ptr<std::atomic<bool>> stop_ = std::make_shared<std::atomic<bool>>();
    QLabel* settings_;
    QLabel* summary_;
    TextTable* table_;
    QWidget* choices_;
    QPushButton* folderButton_ = nullptr;
    QPushButton* run_ = nullptr;
    QComboBox* container_;
    QComboBox* encoding_;
    PeakChoice* peaks_;
    QCheckBox* replace_;
    QCheckBox* toTempo_ = nullptr; ///< these three are only for Kind::Files
    NumberField* bpm_ = nullptr;
    QCheckBox* linked_ = nullptr;
    QProgressBar* progress_;
    Job job_;
};

/// A command that shows a dialog, which it makes on first use.
[[nodiscard]] std::function<void()> batchOpener(Workspace& workspace, BatchDialog::Kind kind);

/// Adds the commands for files and for candidates.
void addBatchCommands(Workspace& workspace);

} // namespace selebi
