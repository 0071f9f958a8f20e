#pragma once

#include "core/files/audio_format.h"

#include <QDialog>

class QCheckBox;
class QComboBox;

namespace selebi {

/// Asks what part of a result to export, and in what format.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    struct Offer {
        QString name; ///< of the candidate
        AudioFormat format;
        double wholeSeconds = 0;
        double selectionSeconds = 0; ///< 0 without a selection
    };

    ExportDialog(const Offer& offer, QWidget* parent);

    [[nodiscard]] AudioFormat format() const;
    [[nodiscard]] bool onlySelection() const;
    [[nodiscard]] bool clips() const;

private:
    void offerEncodings(Encoding wanted);

    QComboBox* part_;
    QComboBox* container_;
    QComboBox* encoding_;
    QCheckBox* lowerGain_;
};

} // namespace selebi
