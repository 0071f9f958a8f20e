#include "widgets/controls/number_field.h"

#include <QKeyEvent>
#include <QStyle>

namespace selebi {

NumberField::NumberField(QWidget* parent) : QDoubleSpinBox(parent) {
    QLocale numbers = locale();
    numbers.setNumberOptions(QLocale::OmitGroupSeparator | QLocale::RejectGroupSeparator);
    setLocale(numbers);
    setProperty("plain", true);
    setButtonSymbols(NoButtons);
    setAlignment(Qt::AlignRight);
    setKeyboardTracking(false);
    setFocusPolicy(Qt::StrongFocus);
}

QValidator::State NumberField::validate(QString& text, int& position) const {
    text.replace('.', locale().decimalPoint()).replace(',', locale().decimalPoint());
    const QValidator::State state = QDoubleSpinBox::validate(text, position);
    // Dropping the digit that makes a number too large would silently enter another number.
    bool isNumber = false;
    const double typed =
        locale().toDouble(QString(text).remove(prefix()).remove(suffix()), &isNumber);
    return isNumber && (typed < minimum() || typed > maximum()) ? QValidator::Intermediate : state;
}

QString NumberField::textFromValue(double value) const {
    int shown = std::min(fewestDecimals_, decimals());
    while (shown < decimals() &&
           std::abs(QString::number(value, 'f', shown).toDouble() - value) > 1e-12) {
        ++shown;
    }
    return locale().toString(value, 'f', shown);
}

void NumberField::reportIfOutOfRange() {
    if (!hasAcceptableInput()) {
        emit refused(
            tr("%1 must be from %2 to %3.")
                .arg(accessibleName(), textFromValue(minimum()), textFromValue(maximum())));
    }
}

bool NumberField::event(QEvent* event) {
    const QEvent::Type type = event->type();
    const bool isKey = type == QEvent::ShortcutOverride || type == QEvent::KeyPress;
    const auto* key = isKey ? static_cast<const QKeyEvent*>(event) : nullptr;
    const bool isForWindow =
        key && (key->key() == Qt::Key_Space || key->matches(QKeySequence::Undo) ||
                key->matches(QKeySequence::Redo));
    if (isForWindow || (type == QEvent::Wheel && !hasFocus())) {
        event->ignore();
        return false;
    }
    if (type == QEvent::FocusOut || (type == QEvent::KeyPress && (key->key() == Qt::Key_Return ||
                                                                  key->key() == Qt::Key_Enter))) {
        reportIfOutOfRange();
    }
    return QDoubleSpinBox::event(event);
}

JumpSlider::JumpSlider(QWidget* parent) : QSlider(Qt::Horizontal, parent) {}

void JumpSlider::mousePressEvent(QMouseEvent* event) {
    // Every style makes a middle click jump and then drag.
    const bool isLeft = event->button() == Qt::LeftButton;
    const int handle =
        QStyle::sliderPositionFromValue(minimum(), maximum(), value(), width() - 11) + 5;
    if (isLeft && std::abs(event->position().x() - handle) > 5) {
        setSliderDown(true);
        QMouseEvent middle(event->type(), event->position(), event->globalPosition(),
                           Qt::MiddleButton, Qt::MiddleButton, event->modifiers());
        QSlider::mousePressEvent(&middle);
    } else {
        QSlider::mousePressEvent(event);
    }
}

void JumpSlider::wheelEvent(QWheelEvent* event) {
    if (hasFocus()) {
        QSlider::wheelEvent(event);
    } else {
        event->ignore();
    }
}

} // namespace selebi
