#pragma once

#include "app/workbench/document/document.h"

#include <QComboBox>

namespace selebi {

/// What an export does with peaks that are too high. The project stores it.
class PeakChoice : public QComboBox {
    Q_OBJECT

public:
    explicit PeakChoice(QWidget* parent = nullptr);

    [[nodiscard]] PeakHandling handling() const;
    void showChoiceOf(const Project& project);
    /// As a step that can be undone, unless the project has this choice already.
    static void store(PeakHandling handling, Document& document);

    /// "+3.2 dB", where full scale is 1.
    [[nodiscard]] static QString peakText(double peak);
};

} // namespace selebi
