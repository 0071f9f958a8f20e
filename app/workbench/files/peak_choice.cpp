#include "app/workbench/files/peak_choice.h"

#include "widgets/style/text.h"

namespace selebi {

PeakChoice::PeakChoice(QWidget* parent) : QComboBox(parent) {
    setObjectName("peaks");
    addItem(tr("Limit: turn down only the peaks"), static_cast<int>(PeakHandling::Limit));
    addItem(tr("Lower: turn down the whole file"), static_cast<int>(PeakHandling::Lower));
    addItem(tr("Clip: cut the peaks off"), static_cast<int>(PeakHandling::Clip));
    setToolTip(plainToolTip(tr("Stretching raises the peaks of loud music by a few dB, often "
                               "above what a file can hold.")));
}

PeakHandling PeakChoice::handling() const {
    return static_cast<PeakHandling>(currentData().toInt());
}

void PeakChoice::showChoiceOf(const Project& project) {
    setCurrentIndex(findData(static_cast<int>(project.peaks.value_or(PeakHandling::Lower))));
}

void PeakChoice::store(PeakHandling handling, Document& document) {
    if (handling != document.project().peaks.value_or(PeakHandling::Lower)) {
        document.change(tr("Change Peak Handling"),
                        [handling](Project& project) { project.peaks = handling; });
    }
}

QString PeakChoice::peakText(double peak) {
    if (peak <= 0) {
        return tr("silent");
    }
    const double levelDb = 20 * std::log10(peak);
    return (levelDb >= 0.05 ? "+" : "") + decimalText(levelDb, 1) + " dB";
}

} // namespace selebi
