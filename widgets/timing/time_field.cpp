#include "widgets/timing/time_field.h"

#include "core/files/number_text.h"
#include "widgets/style/text.h"

#include <QKeyEvent>
#include <QLineEdit>

namespace selebi {

TimeField::TimeField(QWidget* parent) : NumberField(parent) {
    setDecimals(7); // finer than a frame at any rate
}

QValidator::State TimeField::validate(QString& text, int& /*position*/) const {
    const double seconds = valueFromText(text);
    return seconds >= minimum() && seconds <= maximum() ? QValidator::Acceptable
                                                        : QValidator::Intermediate;
}

QString TimeField::textFromValue(double value) const {
    return timeText(value);
}

double TimeField::valueFromText(const QString& text) const {
    // The text is rounded, and passing through the field must not enter that.
    if (!lineEdit()->isModified() && text == textFromValue(value())) {
        return value();
    }
    return parseSeconds(text.toStdString()).value_or(minimum() - 1);
}

bool TimeField::event(QEvent* event) {
    // Left to the transport, the space in "250 ms" would enter 250 seconds.
    const bool isKey =
        event->type() == QEvent::ShortcutOverride || event->type() == QEvent::KeyPress;
    if (isKey && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Space &&
        lineEdit()->isModified()) {
        return QDoubleSpinBox::event(event); // NOLINT(bugprone-parent-virtual-call)
    }
    return NumberField::event(event);
}

} // namespace selebi
