#include "app/workbench/shell/layout_memory.h"

#include <QDockWidget>
#include <QMenu>
#include <QScreen>
#include <QSettings>

namespace selebi {
namespace {

constexpr QSize largestFirstSize{1600, 1000};
constexpr int dockWidthInLetters = 40;

} // namespace

LayoutMemory::LayoutMemory(Workspace& workspace) : QObject(&workspace), workspace_(workspace) {
    QMenu* view = workspace.menu(Workspace::Menu::View);
    view->addSeparator();
    view->addMenu(tr("&Plots"))->addActions(workspace.lanes().toggles());
    QMenu* panels = view->addMenu(tr("Pa&nels"));
    for (QDockWidget* dock : workspace.docks()) {
        panels->addAction(dock->toggleViewAction());
    }
    workspace.addCommand(view, {"reset-layout", tr("&Reset Layout")}, [this] {
        workspace_.restoreState(firstDocks_);
        sizeDocks();
        workspace_.lanes().setState({});
    });

    const QSettings settings;
    if (!workspace.restoreGeometry(settings.value("layout/geometry").toByteArray())) {
        const QSize room = workspace.screen()->availableSize();
        workspace.resize(largestFirstSize.boundedTo(room));
        if (workspace.size() != largestFirstSize) {
            workspace.setWindowState(Qt::WindowMaximized);
        }
    }
    firstDocks_ = workspace.saveState();
    workspace.lanes().setState(settings.value("layout/lanes").toMap());
    fitDocksToDocument();
    hiddenDocks_ = settings.value("layout/docks", firstDocks_).toByteArray();
    connect(&workspace.document(), &Document::opened, this, &LayoutMemory::fitDocksToDocument);
}

void LayoutMemory::sizeDocks() {
    const QList<QDockWidget*> docks = workspace_.docks().mid(0, 2);
    const int width = dockWidthInLetters * workspace_.fontMetrics().horizontalAdvance('n');
    const int upper =
        std::min(workspace_.height() * 6 / 10, 34 * workspace_.fontMetrics().height());
    workspace_.resizeDocks(docks, {width, width}, Qt::Horizontal);
    workspace_.resizeDocks(docks, {upper, workspace_.centralWidget()->height() - upper},
                           Qt::Vertical);
}

void LayoutMemory::fitDocksToDocument() {
    const bool isOpen = workspace_.document().isOpen();
    if (isOpen && !hiddenDocks_.isEmpty()) {
        const QByteArray arrangement = std::exchange(hiddenDocks_, {});
        // This first, for any dock that is newer than the arrangement.
        workspace_.restoreState(firstDocks_);
        if (arrangement == firstDocks_ || !workspace_.restoreState(arrangement)) {
            sizeDocks();
        }
    } else if (!isOpen && hiddenDocks_.isEmpty()) {
        hiddenDocks_ = workspace_.saveState();
        for (QDockWidget* dock : workspace_.docks()) {
            dock->hide();
        }
    }
}

void LayoutMemory::save() const {
    QSettings settings;
    settings.setValue("layout/geometry", workspace_.saveGeometry());
    settings.setValue("layout/lanes", workspace_.lanes().state());
    settings.setValue("layout/docks",
                      hiddenDocks_.isEmpty() ? workspace_.saveState() : hiddenDocks_);
}

} // namespace selebi
