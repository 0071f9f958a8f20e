#include "widgets/controls/buttons.h"

#include "widgets/style/text.h"
#include "widgets/style/theme.h"

#include <QLabel>
#include <QMenu>

namespace selebi {

QToolButton* makeQuietButton(const QString& icon, const QString& name) {
    auto* button = new QToolButton;
    button->setProperty("quiet", true);
    button->setIcon(themedIcon(icon));
    button->setIconSize({13, 13});
    button->setToolTip(plainToolTip(name));
    button->setAccessibleName(name);
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

QToolButton* makeFramedButton(QAction* action) {
    auto* button = new QToolButton;
    button->setProperty("framed", true);
    button->setDefaultAction(action);
    button->setFont(smallFont());
    button->setIconSize({13, 13});
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

QLabel* makeLabel(const QString& text, const char* role) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    if (role) {
        label->setProperty(role, true);
    }
    return label;
}

ChoiceButton::ChoiceButton(const QString& name, QWidget* parent)
    : QToolButton(parent), name_(name) {
    setProperty("quiet", true);
    setProperty("choice", true);
    setAccessibleName(name);
    setFocusPolicy(Qt::TabFocus);
    setPopupMode(QToolButton::InstantPopup);
    setMenu(new QMenu(this));
}

void ChoiceButton::setOptions(const QList<Option>& options, const QString& key) {
    if (options != options_) {
        options_ = options;
        for (QAction* old : menu()->actions()) {
            menu()->removeAction(old);
            old->deleteLater(); // it may be the one that is being triggered
        }
        for (const Option& option : options) {
            QAction* action =
                menu()->addAction(withoutMnemonics(option.label), this, [this, option] {
                    setOptions(options_, option.key);
                    emit chosen(option.key);
                });
            action->setCheckable(true);
            action->setData(option.key);
        }
    }
    const auto found = std::find_if(options.begin(), options.end(),
                                    [&](const Option& option) { return option.key == key; });
    current_ = found == options.end() ? options.value(0) : *found;
    for (QAction* action : menu()->actions()) {
        action->setChecked(action->data() == current_.key);
    }
    setText(withoutMnemonics(name_ + ": " + current_.label));
    setEnabled(options.size() > 1);
}

} // namespace selebi
