#include "widgets/listening/labels.h"

#include "widgets/controls/buttons.h"
#include "widgets/style/text.h"

#include <QLabel>
#include <QLocale>

namespace selebi {

QLabel* makeNote(const char* role, const QString& text) {
    QLabel* label = makeLabel(text, role);
    label->setWordWrap(true);
    return label;
}

QString timesText(double factor) {
    return "×" + QLocale().toString(factor, 'g', 5);
}

QString pValueText(double pValue) {
    constexpr double smallest = 0.001;
    return pValue < smallest ? "< " + decimalText(smallest, 3) : decimalText(pValue, 3);
}

} // namespace selebi
