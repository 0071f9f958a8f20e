#include "app/workbench/shell/help_menu.h"

#include "app/workbench/files/demos.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QMenuBar>
#include <QMessageBox>
#include <QTreeWidget>

namespace selebi {
namespace {

void listShortcuts(QTreeWidgetItem& section, const QMenu& menu) {
    QList<const QMenu*> menus{&menu};
    while (!menus.isEmpty()) {
        for (const QAction* action : menus.takeFirst()->actions()) {
            if (action->menu()) {
                menus.append(action->menu());
            } else if (!action->shortcut().isEmpty() && action->isVisible()) {
                new QTreeWidgetItem(&section, {action->iconText(), action->shortcut().toString(
                                                                       QKeySequence::NativeText)});
            }
        }
    }
}

} // namespace

HelpMenu::HelpMenu(Workspace& workspace) : QObject(&workspace), workspace_(workspace) {
    workspace.addCommand(Workspace::Menu::Help,
                         {"shortcuts", tr("&Keyboard and Mouse"), {Qt::Key_F1}, nullptr, false},
                         [this] { showShortcuts(); });
    workspace.addCommand(Workspace::Menu::Help, {"about", tr("&About Selebi"), {}, nullptr, false},
                         [this] { showAbout(); });
}

void HelpMenu::showShortcuts() {
    QDialog dialog(&workspace_);
    dialog.setWindowTitle(tr("Keyboard and Mouse"));
    auto* tree = new QTreeWidget;
    tree->setAccessibleName(dialog.windowTitle());
    tree->setColumnCount(2);
    tree->setHeaderHidden(true);
    tree->setRootIsDecorated(false);
    tree->setItemsExpandable(false);
    const auto addSection = [&](const QString& title) {
        auto* section = new QTreeWidgetItem(tree, {title});
        QFont bold = tree->font();
        bold.setWeight(QFont::DemiBold);
        section->setFont(0, bold);
        return section;
    };
    QTreeWidgetItem* plots = addSection(tr("On the plots"));
    for (const QStringList& row :
         QList<QStringList>{{tr("Move the playhead"), tr("Click, or Left and Right")},
                            {tr("Select"), tr("Drag, or Shift with Left and Right")},
                            {tr("Zoom at the pointer"), tr("Wheel")},
                            {tr("Scroll"), tr("Shift+Wheel, middle drag, Page Up and Down")},
                            {tr("Zoom a spectrogram in frequency"), tr("Ctrl+Wheel")},
                            {tr("Let a plot fill the window"), tr("Double-click its header")},
                            {tr("Select without snapping"), tr("Hold Alt while you drag")},
                            {tr("In Edit, move a hit or a marker"), tr("Drag its pin")},
                            {tr("Hold the hits beside it in place"), tr("Ctrl+drag its pin")},
                            {tr("Add or delete a warp marker"), tr("Double-click in Edit")},
                            {tr("Add an event"), tr("Double-click the waveform or the rate")},
                            {tr("Move an event or set its rate"), tr("Drag its handle")},
                            {tr("Press the button that has the focus"), tr("Enter")}}) {
        new QTreeWidgetItem(plots, row);
    }
    for (const QAction* menu : workspace_.menuBar()->actions()) {
        QTreeWidgetItem* section = addSection(menu->iconText());
        listShortcuts(*section, *menu->menu());
        section->setHidden(section->childCount() == 0);
    }
    tree->expandAll();
    tree->header()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(tree);
    layout->addWidget(buttons);
    dialog.resize(720, 600);
    dialog.exec();
}

void HelpMenu::showAbout() {
    QStringList credits;
    for (const Demo& demo : allDemos()) {
        credits.append(demo.author);
    }
    const QStringList paragraphs{
        "Selebi " SELEBI_VERSION,
        tr("Time-stretches audio without smearing its drums. Free software under the GNU General "
           "Public License, version 3 or later, with no warranty."),
        tr("The demos are CC0 recordings from Freesound by %1, as trimmed for Sonic Pi.")
            .arg(QLocale().createSeparatedList(credits)),
        tr("The German and Japanese texts are model-translated.")};
    QMessageBox::about(&workspace_, tr("About Selebi"), paragraphs.join("\n\n"));
}

} // namespace selebi
