#include "app/workbench/shell/tool_bar.h"

#include <QLayout>
#include <QToolButton>

namespace selebi {

ToolBar::ToolBar(QWidget* parent) : QToolBar(tr("Toolbar"), parent) {
    setObjectName("toolbar");
    setMovable(false);
    setIconSize({16, 16});
    toggleViewAction()->setVisible(false);
    for (const Part part : {Part::Files, Part::History, Part::Transport, Part::Clock, Part::Stretch,
                            Part::Levels, Part::Layouts}) {
        ends_[part] = addSeparator();
        ends_[part]->setVisible(part != Part::Stretch && part != Part::Layouts);
    }
}

QToolButton* ToolBar::add(Part part, QAction* action) {
    insertAction(ends_.at(part), action);
    auto* button = static_cast<QToolButton*>(widgetForAction(action));
    if (part == Part::Files) {
        fileButtons_.append(button);
        showFileLabels(true);
    }
    return button;
}

void ToolBar::add(Part part, QWidget* widget) {
    holders_.emplace(part, insertWidget(ends_.at(part), widget));
}

bool ToolBar::fits() const {
    const QMargins margins = layout()->contentsMargins();
    int needed = margins.left() + margins.right();
    for (int index = 0; index < layout()->count(); ++index) {
        if (const QLayoutItem* item = layout()->itemAt(index); !item->isEmpty()) {
            // Its widget may be hidden for lack of room, and the item then claims no size.
            const QWidget* widget = item->widget();
            needed += std::max(widget->minimumSizeHint().width(), widget->minimumWidth()) +
                      layout()->spacing();
            needed += widget->minimumSizeHint().isValid() ? 0 : widget->sizeHint().width();
        }
    }
    return needed <= width();
}

void ToolBar::showFileLabels(bool shown) {
    for (QToolButton* button : fileButtons_) {
        button->setToolButtonStyle(shown ? Qt::ToolButtonTextBesideIcon : Qt::ToolButtonIconOnly);
    }
}

void ToolBar::showPart(Part part, bool shown) {
    for (const auto& [holderPart, holder] : holders_) {
        if (holderPart == part) {
            holder->setVisible(shown);
        }
    }
    ends_.at(part)->setVisible(shown);
}

void ToolBar::resizeEvent(QResizeEvent* event) {
    showFileLabels(true);
    showPart(Part::Levels, true);
    showPart(Part::Clock, true);
    showFileLabels(fits());
    showPart(Part::Levels, fits());
    showPart(Part::Clock, fits());
    QToolBar::resizeEvent(event);
}

} // namespace selebi
