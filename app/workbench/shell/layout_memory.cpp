#include "app/workbench/shell/layout_memory.h"

#include <QDockWidget>
#include <QMenu>
#include <QScreen>
#include <QSettings>

#include <mutex>

namespace selebi {
namespace {

constexpr QSize largestFirstSize{1600, 1000};
constexpr int dockWidthInLetters = 40;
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
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &LayoutMemory::saveInBackground);
    timer->start(layoutCheckMs);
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

QVariantMap LayoutMemory::current() const {
    return {{"layout/geometry", workspace_.saveGeometry()},
            {"layout/lanes", workspace_.lanes().state()},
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
