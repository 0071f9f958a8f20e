#include "app/workbench/shell/layout_memory.h"

#include "app/workbench/shell/panel_sizes.h"

#include <QDockWidget>
#include <QGuiApplication>
#include <QMenu>
#include <QScreen>
#include <QSettings>

#include <mutex>

namespace selebi {
namespace {

constexpr QSize largestFirstSize{1600, 1000};
constexpr int layoutCheckMs = 3000;

/// `check` may throw to say that newer values have been stored meanwhile.
void storeLayout(const QVariantMap& layout, const std::function<void()>& check) {
    static std::mutex mutex;
    const std::lock_guard lock(mutex);
    check();
    QSettings settings;
    for (const auto& [key, value] : layout.asKeyValueRange()) {
        if (settings.value(key) != value) {
            settings.setValue(key, value);
        }
    }
}

} // namespace

LayoutMemory::LayoutMemory(Workspace& workspace, const QList<QDockWidget*>& docks,
                           const QList<QAction*>& plotToggles)
    : QObject(&workspace), workspace_(workspace), docks_(docks),
      sizes_(new PanelSizes(workspace, docks)) {
    QMenu* view = workspace.menu(Workspace::Menu::View);
    view->addSeparator();
    QMenu* plots = view->addMenu(tr("&Plots"));
    plots->addActions(plotToggles);
    QMenu* panels = view->addMenu(tr("Pa&nels"));
    for (QDockWidget* dock : docks) {
        panels->addAction(dock->toggleViewAction());
    }
    QAction* reset = workspace.addCommand(view, {"reset-layout", tr("&Reset Layout")}, [this] {
        workspace_.lanes().setState({});
        workspace_.restoreState(firstDocks_);
        sizes_->setState({});
    });
    connect(&workspace, &Workspace::panelsChanged, this, [=, this] {
        const bool isAnalysing = workspace_.currentLayout() == Workspace::Layout::Analyse;
        plots->setEnabled(isAnalysing);
        reset->setEnabled(isAnalysing);
        panels->setEnabled(workspace_.showsPanels());
        showOrHideDocks();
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
    showOrHideDocks();
    sizes_->setState(settings.value("layout/panel-sizes").toMap());
    hiddenDocks_ = settings.value("layout/docks", firstDocks_).toByteArray();
    fitScreen();
    for (const QScreen* screen : QGuiApplication::screens()) {
        connect(screen, &QScreen::availableGeometryChanged, this, &LayoutMemory::fitScreen);
    }
    connect(qGuiApp, &QGuiApplication::screenRemoved, this, &LayoutMemory::fitScreen,
            Qt::QueuedConnection);
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &LayoutMemory::saveInBackground);
    timer->start(layoutCheckMs);
}

void LayoutMemory::fitScreen() {
    const QSize frame = workspace_.frameSize() - workspace_.size();
    if (!workspace_.isMaximized() && !workspace_.isFullScreen()) {
        workspace_.resize(
            workspace_.size().boundedTo(workspace_.screen()->availableSize() - frame));
    }
}

void LayoutMemory::showOrHideDocks() {
    if (workspace_.showsPanels() && !hiddenDocks_.isEmpty()) {
        // This first, for any dock that is newer than the arrangement.
        workspace_.restoreState(firstDocks_);
        workspace_.restoreState(std::exchange(hiddenDocks_, {}));
        sizes_->apply();
    } else if (!workspace_.showsPanels() && hiddenDocks_.isEmpty()) {
        hiddenDocks_ = workspace_.saveState();
        for (QDockWidget* dock : docks_) {
            dock->hide();
        }
    }
}

QVariantMap LayoutMemory::current() const {
    return {{"layout/geometry", workspace_.saveGeometry()},
            {"layout/lanes", workspace_.lanes().state()},
            {"layout/panel-sizes", sizes_->state()},
            {"layout/docks", hiddenDocks_.isEmpty() ? workspace_.saveState() : hiddenDocks_}};
}

void LayoutMemory::saveInBackground() {
    if (const QVariantMap layout = current(); std::exchange(saved_, layout) != layout) {
        saving_.start([layout](const Job::Context& context) {
            storeLayout(layout, [&] { context.check(); });
        });
    }
}

void LayoutMemory::save() {
    saving_.cancel();
    storeLayout(current(), [] {});
}

} // namespace selebi
