#include "app/workbench/files/file_menu.h"

#include "widgets/controls/welcome_page.h"
#include "widgets/style/text.h"

#include <QFileInfo>
#include <QMenu>
#include <QSettings>

namespace selebi {
namespace {

constexpr auto fileMenu = Workspace::Menu::File;
constexpr auto recentKey = "files/recent";
constexpr qsizetype mostRecentFiles = 10;

QStringList recentPaths() {
    return QSettings().value(recentKey).toStringList();
}

} // namespace

FileMenu::FileMenu(Workspace& workspace, ProjectFiles& files)
    : QObject(&workspace), workspace_(workspace), files_(files) {
    QMenu* menu = workspace.menu(fileMenu);
    QAction* open =
        workspace.addCommand(menu, {"open", tr("&Open…"), {QKeySequence::Open}, "open", false},
                             [&files] { files.askAndOpen(); });
    recent_ = menu->addMenu(tr("Open &Recent"));
    recent_->setObjectName("recent");
    recent_->setToolTipsVisible(true);
    welcome_ = new WelcomePage(open, addDemos());
    workspace.setEmptyPage(welcome_);
    workspace.addCommand(menu, {"close", tr("&Close"), {Qt::CTRL | Qt::Key_W}},
                         [&files] { files.close(); });
    menu->addSeparator();
    QAction* save =
        workspace.addCommand(menu, {"save", tr("&Save Project"), {QKeySequence::Save}, "save"},
                             [&files] { files.save(); });
    save->setIconText(tr("Save"));
    workspace.addCommand(menu,
                         {"save-as", tr("Save Project &As…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_S}},
                         [&files] { files.saveAs(); });
    open->setIconText(tr("Open"));
    workspace.addTool(Workspace::Tools::Files, open);
    workspace.addTool(Workspace::Tools::Files, save);

    connect(&files, &ProjectFiles::used, this, [this](const QString& path) {
        QStringList paths = recentPaths();
        paths.removeAll(path);
        paths.prepend(path);
        setRecent(paths.mid(0, mostRecentFiles));
    });
    setRecent(recentPaths());
}

QList<QAction*> FileMenu::addDemos() {
    QMenu* menu = workspace_.menu(fileMenu)->addMenu(tr("Open &Demo"));
    menu->setToolTipsVisible(true);
    for (const Demo& demo : allDemos()) {
        QAction* action =
            menu->addAction(demo.title, this, [this, demo] { files_.openDemo(demo); });
        action->setObjectName(demo.fileName);
        action->setToolTip(tr("by %1, CC0").arg(demo.author));
    }
    return menu->actions();
}

void FileMenu::setRecent(const QStringList& paths) {
    QSettings().setValue(recentKey, paths);
    for (QAction* old : recent_->actions()) {
        recent_->removeAction(old);
        old->deleteLater(); // it may be the one that is being triggered
    }
    for (const QString& path : paths) {
        const QString name = QFileInfo(path).fileName();
        QAction* action =
            recent_->addAction(withoutMnemonics(name), this, [this, path] { files_.open(path); });
        action->setIconText(name);
        action->setToolTip(plainToolTip(path));
    }
    welcome_->setRecent(recent_->actions());
    recent_->setEnabled(!paths.isEmpty());
    recent_->addSeparator();
    recent_->addAction(tr("&Clear the List"), this, [this] { setRecent({}); });
}

} // namespace selebi
