#pragma once

#include "core/render/export.h"

#include <QDialog>

class QComboBox;
class QLabel;

namespace selebi {

class PeakChoice;
class PeakFinder;
class Workspace;

/// Asks what part of the selected candidate to export, in what format, and what to do with peaks.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    /// It starts on `format`.
    ExportDialog(Workspace& workspace, AudioFormat format);

    [[nodiscard]] ExportOptions options() const;

private:
    void offerParts(Workspace& workspace);
    void offerEncodings(Encoding wanted);
    void showPeak();
    [[nodiscard]] AudioFormat format() const;
    [[nodiscard]] QString outcomeFor(const PeakFinder& finder) const;

    Range selection_;
    std::vector<PeakFinder*> finders_; ///< for each part
    QComboBox* part_;
    QComboBox* container_;
    QComboBox* encoding_;
    PeakChoice* peaks_;
    QLabel* peak_;
    QLabel* outcome_;
};

} // namespace selebi
