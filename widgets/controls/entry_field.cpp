#include "widgets/controls/entry_field.h"

#include <QKeyEvent>

namespace selebi {

EntryField::EntryField(QWidget* parent) : QLineEdit(parent) {
    setProperty("plain", true);
    setAlignment(Qt::AlignRight);
    connect(this, &QLineEdit::editingFinished, this, &EntryField::commit);
}

void EntryField::showValue(const QString& text) {
    value_ = text;
    if (!isModified() && text != this->text()) {
        setText(text);
    }
}

void EntryField::commit() {
    if (isModified()) {
        const QString typed = text();
        setText(value_); // which stays if the owner refuses
        emit entered(typed);
    }
}

bool EntryField::event(QEvent* event) {
    const bool isPress = event->type() == QEvent::KeyPress;
    if (!isPress && event->type() != QEvent::ShortcutOverride) {
        return QLineEdit::event(event);
    }
    const auto& key = *static_cast<QKeyEvent*>(event);
    // Until something is typed, these are the window's. After that, "140 bpm" needs its space.
    if (!isModified() && (key.key() == Qt::Key_Space || key.matches(QKeySequence::Undo) ||
                          key.matches(QKeySequence::Redo))) {
        event->ignore();
        return false;
    }
    if (isModified() && key.key() == Qt::Key_Escape) {
        if (isPress) {
            setText(value_);
        }
        event->accept();
        return true;
    }
    if (isPress && (key.key() == Qt::Key_Up || key.key() == Qt::Key_Down)) {
        commit();
        emit stepped(key.key() == Qt::Key_Up ? 1 : -1);
        return true;
    }
    return QLineEdit::event(event);
}

} // namespace selebi
