#include "app/workbench/main_window.h"

#include "app/workbench/edit/edit_page.h"
#include "app/workbench/edit/view_memory.h"
#include "app/workbench/files/exports.h"
#include "app/workbench/files/file_menu.h"
#include "app/workbench/pitch/pitch_tools.h"
#include "app/workbench/shell/help_menu.h"
#include "app/workbench/shell/layout_memory.h"
#include "app/workbench/shell/layout_switch.h"
#include "app/workbench/stems/stem_tools.h"
#include "app/workbench/timing/tempo_tools.h"
#include "app/workbench/timing/timing_tools.h"
#include "app/workbench/tools/candidate_tools.h"
#include "app/workbench/tools/event_tools.h"
#include "app/workbench/tools/listen_menu.h"
#include "app/workbench/tools/settings_tools.h"
#include "app/workbench/tools/stretch_tools.h"
#include "app/workbench/tools/transport_tools.h"
#include "app/workbench/views/plots.h"
#include "app/workbench/views/view_commands.h"
#include "widgets/style/text.h"

#include <QDropEvent>
#include <QMenu>
#include <QMimeData>
#include <QSettings>

namespace selebi {
namespace {

constexpr auto startedKey = "started-before";

QString droppedPath(const QDropEvent& event) {
    return event.mimeData()->urls().value(0).toLocalFile();
}

} // namespace

MainWindow::MainWindow(std::unique_ptr<AudioOutput> output)
    : Workspace(std::move(output)), files_(new ProjectFiles(*this)) {
    setAcceptDrops(true);

    // In the order of their commands in the menus.
    auto* layouts = new LayoutSwitch(*this);
    new FileMenu(*this, *files_);
    exports_ = new Exports(*this);
    addUndo();
    const auto* viewing = new ViewCommands(*this);
    new CandidateTools(*this);
    const auto* plots = new Plots(*this);
    new SettingsTools(*this);
    const auto* events = new EventTools(*this, plots->eventLanes());
    auto* transport = new TransportTools(*this);
    auto* hits = new WarpEvents(*this, this);
    auto* tempo = new TempoTools(*this, *hits);
    new StretchTools(*this, *tempo);
    const auto* timing = new TimingTools(*this);
    auto* edit = new EditPage(*this, {plots->sourceView(), *hits, *tempo, *timing, *transport,
                                      viewing->plotMenuActions()});
    new PitchTools(*this, *edit);
    new StemTools(*this, *edit);
    keepViewInProject(*this, transport->looping());
    listen_ = new ListenMenu(*this, plots->sourceView(), transport->looping());
    new HelpMenu(*this);
    layout_ = new LayoutMemory(*this, docks(), lanes().toggles());
    layouts->restore();

    menu(Menu::File)->addSeparator();
    addCommand(Menu::File, {"quit", tr("&Quit"), {Qt::CTRL | Qt::Key_Q}, nullptr, false},
               [this] { close(); });
    const QList<QAction*> plotMenu = QList<QAction*>{transport->playAroundEvent()}
                                     << events->plotMenuActions() << nullptr
                                     << viewing->plotMenuActions() << nullptr << lanes().toggles();
    connect(&lanes(), &LaneStack::menuRequested, this,
            [this, plotMenu](const QPoint& where) { popUp(plotMenu, where); });
}

void MainWindow::addUndo() {
    QUndoStack& stack = document().undoStack();
    QAction* undo =
        addCommand(Menu::Edit, {"undo", tr("&Undo"), {QKeySequence::Undo}, "undo", false},
                   [&stack] { stack.undo(); });
    QAction* redo = addCommand(Menu::Edit,
                               {"redo",
                                tr("&Redo"),
                                {Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y},
                                "redo",
                                false},
                               [&stack] { stack.redo(); });
    const auto show = [=, &stack] {
        undo->setEnabled(stack.canUndo());
        redo->setEnabled(stack.canRedo());
        undo->setText(tr("&Undo %1").arg(withoutMnemonics(stack.undoText())).trimmed());
        redo->setText(tr("&Redo %1").arg(withoutMnemonics(stack.redoText())).trimmed());
    };
    connect(&stack, &QUndoStack::indexChanged, undo, show);
    show();
    addTool(Tools::History, undo);
    addTool(Tools::History, redo);
}

void MainWindow::start(const QString& path) {
    const bool isFirstStart = !QSettings().value(startedKey).toBool();
    QSettings().setValue(startedKey, true);
    if (files_->offerRecovery()) {
        return;
    }
    if (!path.isEmpty()) {
        open(path);
    } else if (isFirstStart) {
        files_->openDemo(allDemos().first());
    }
}

void MainWindow::open(const QString& path) {
    if (!listen_->openIfTest(path)) {
        files_->open(path);
    }
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(exports_->confirmStop() && files_->confirmDiscard());
    if (event->isAccepted()) {
        layout_->save();
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!droppedPath(*event).isEmpty()) {
        event->setDropAction(Qt::CopyAction); // a move would let the sender delete the file
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    event->setDropAction(Qt::CopyAction);
    event->accept();
    // Later, so that a question does not hold up the program that the file came from.
    QTimer::singleShot(0, this, [this, path = droppedPath(*event)] { open(path); });
}

} // namespace selebi
