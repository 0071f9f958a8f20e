#include "app/workbench/shell/layout_switch.h"

#include "widgets/controls/notice_bar.h"
#include "widgets/style/text.h"

#include <QMenu>
#include <QSettings>
#include <QToolButton>

#include <array>

namespace selebi {
namespace {

using Layout = Workspace::Layout;

constexpr std::array layoutKeys{"edit", "analyse", "compare"};
constexpr auto currentLayoutKey = "layout/current";
constexpr auto knowsEditKey = "layout/knows-edit";

} // namespace

QString keyOf(Layout layout) {
    return layoutKeys.at(static_cast<std::size_t>(layout));
}

std::optional<Layout> layoutWithKey(const QString& key) {
    for (const Layout layout : {Layout::Edit, Layout::Analyse, Layout::Compare}) {
        if (keyOf(layout) == key) {
            return layout;
        }
    }
    return {};
}

LayoutSwitch::LayoutSwitch(Workspace& workspace)
    : QObject(&workspace), workspace_(workspace), pointer_(new NoticeBar) {
    const auto add = [&](Layout layout, const QString& text, const QString& help) {
        const QKeySequence key(Qt::CTRL | Qt::Key(Qt::Key_1 + static_cast<int>(layout)));
        QAction* action = workspace.addCommand(Workspace::Menu::View,
                                               {"", text, {key}, nullptr, false}, [this, layout] {
                                                   workspace_.showLayout(layout);
                                                   showCurrent();
                                               });
        action->setObjectName("layout-" + keyOf(layout));
        action->setCheckable(true);
        action->setToolTip(plainToolTip(action->toolTip() + '\n' + help));
        workspace.addTool(Workspace::Tools::Layouts, action)->setProperty("layoutButton", true);
        actions_[layout] = action;
    };
    add(Layout::Edit, tr("Edit"), tr("Change tempo, timing and pitch, and practise with loops."));
    add(Layout::Analyse, tr("Analyse"), tr("See and tune what a method decides."));
    add(Layout::Compare, tr("Compare"), tr("See every candidate's result and figures."));
    workspace.menu(Workspace::Menu::View)->addSeparator();

    pointer_->setObjectName("edit-pointer");
    pointer_->add(tr("This layout shows how a stretch is made. To change the tempo, timing or "
                     "pitch of a recording, or to practise with it, use Edit."));
    pointer_->offer(actions_[Layout::Edit], tr("Go to Edit"));
    workspace.addBanner(pointer_);
    connect(pointer_, &NoticeBar::closed, this, [] { QSettings().setValue(knowsEditKey, true); });
    connect(&workspace.document(), &Document::opened, this, &LayoutSwitch::showCurrent);
    connect(&workspace, &Workspace::layoutChanged, this, [this] {
        QSettings settings;
        settings.setValue(currentLayoutKey, keyOf(workspace_.currentLayout()));
        if (workspace_.currentLayout() == Layout::Edit) {
            settings.setValue(knowsEditKey, true);
        }
        showCurrent();
    });
    showCurrent();
}

void LayoutSwitch::restore() {
    workspace_.showLayout(
        layoutWithKey(QSettings().value(currentLayoutKey).toString()).value_or(Layout::Analyse));
}

void LayoutSwitch::showCurrent() {
    for (const auto& [layout, action] : actions_) {
        action->setChecked(layout == workspace_.currentLayout());
    }
    pointer_->setVisible(workspace_.document().isOpen() &&
                         workspace_.currentLayout() == Layout::Analyse &&
                         !QSettings().value(knowsEditKey).toBool());
}

} // namespace selebi
