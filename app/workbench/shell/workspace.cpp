#include "app/workbench/shell/workspace.h"

#include "app/workbench/shell/questions.h"
#include "app/workbench/shell/status_bar.h"
#include "widgets/controls/entry_field.h"
#include "widgets/controls/notice_bar.h"
#include "widgets/style/theme.h"

#include <QAbstractSpinBox>
#include <QActionGroup>
#include <QBoxLayout>
#include <QDockWidget>
#include <QKeyEvent>
#include <QMenuBar>
#include <QPointer>
#include <QSettings>
#include <QStackedWidget>
#include <QToolButton>

namespace selebi {
namespace {

/// Given outright, so that no content can push the window past a small screen.
constexpr QSize smallestWindow{720, 420};

QVBoxLayout* tightColumn() {
    auto* layout = new QVBoxLayout(new QWidget);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    return layout;
}

/// A dock's tab shows its title already.
void fitTitleBars(const QMainWindow& window, const QList<QDockWidget*>& docks) {
    for (QDockWidget* dock : docks) {
        const QList<QDockWidget*> others = window.tabifiedDockWidgets(dock);
        const bool hasTab = std::any_of(others.begin(), others.end(), [](const QDockWidget* other) {
            return !other->isHidden();
        });
        if (QWidget* blank = dock->titleBarWidget(); hasTab != (blank != nullptr)) {
            dock->setTitleBarWidget(hasTab ? new QWidget : nullptr);
            delete blank;
        }
    }
}

} // namespace

Workspace::Workspace(std::unique_ptr<AudioOutput> output)
    : playback_(document_, view_, std::move(output)), eventFinder_(document_, view_),
      recordingCommands_(new QActionGroup(this)), toolBar_(new ToolBar),
      stripRow_(new QHBoxLayout(new QWidget)), lanes_(new LaneStack(view_)),
      pages_(new QStackedWidget), layouts_(new QStackedWidget), banners_(new QVBoxLayout),
      notices_(new NoticeBar),
      statusBar_(new StatusBar(document_, view_, playback_, eventFinder_)) {

    recordingCommands_->setExclusionPolicy(QActionGroup::ExclusionPolicy::None);
    recordingCommands_->setEnabled(false);
    makeMenus();
    addToolBar(toolBar_);
    makePages();
    setMinimumSize(smallestWindow);
    setStatusBar(statusBar_);
    setTabPosition(Qt::AllDockWidgetAreas, QTabWidget::North);
    setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    setDockOptions(AllowTabbedDocks | AllowNestedDocks);

    connect(&document_, &Document::opened, this, &Workspace::showRecording);
    connect(&document_, &Document::changed, this,
            [this] { view_.setTrim(document_.project().timing.trim); });
    connect(&document_, &Document::refused, this, &Workspace::refuse);
    connect(&document_.undoStack(), &QUndoStack::indexChanged, notices_,
            [this] { withdraw(std::exchange(refusal_, {})); });
}

Workspace::~Workspace() {
    // Features and widgets refer to the members, so they go first, the newest before the oldest.
    QList<QPointer<QObject>> owned(children().rbegin(), children().rend());
    for (const QPointer<QObject>& child : owned) {
        if (child != layout()) {
            delete child.data();
        }
    }
}

void Workspace::makeMenus() {
    const std::pair<Menu, QString> titles[] = {
        {Menu::File, tr("&File")}, {Menu::Edit, tr("&Edit")},     {Menu::View, tr("&View")},
        {Menu::Time, tr("&Time")}, {Menu::Events, tr("Eve&nts")}, {Menu::Compare, tr("&Compare")},
        {Menu::Play, tr("&Play")}, {Menu::Listen, tr("&Listen")}, {Menu::Help, tr("&Help")}};
    for (const auto& [which, title] : titles) {
        menus_[which] = menuBar()->addMenu(title);
    }
    menus_[Menu::Export] = new QMenu(tr("E&xport Other"), this);
}

void Workspace::makePages() {
    for (QWidget* page : {new QWidget, static_cast<QWidget*>(lanes_), new QWidget}) {
        layouts_->addWidget(page);
    }
    layouts_->setCurrentWidget(lanes_);
    stripRow_->setContentsMargins({});
    stripRow_->setSpacing(0);
    QVBoxLayout* plots = tightColumn();
    plots->parentWidget()->setObjectName("above-plots");
    plots->addWidget(stripRow_->parentWidget());
    plots->addWidget(layouts_, 1);
    pages_->addWidget(plots->parentWidget());
    QVBoxLayout* centre = tightColumn();
    centre->addLayout(banners_);
    centre->addWidget(pages_, 1);
    notices_->setObjectName("notices");
    addBanner(notices_);
    setCentralWidget(centre->parentWidget());
}

void Workspace::setPage(Layout which, QWidget* page) {
    const int index = static_cast<int>(which);
    delete layouts_->widget(index);
    layouts_->insertWidget(index, page);
    layouts_->setCurrentIndex(static_cast<int>(layout_));
}

void Workspace::showLayout(Layout which) {
    if (std::exchange(layout_, which) == which) {
        return;
    }
    // The docks first, so that the page is laid out only at its final width.
    emit panelsChanged();
    stripRow_->parentWidget()->setVisible(which != Layout::Edit);
    layouts_->setCurrentIndex(static_cast<int>(which));
    focusPlots();
    emit layoutChanged();
}

bool Workspace::showsPanels() const {
    return document_.isOpen() && layout_ == Layout::Analyse && !panelsHidden_;
}

void Workspace::setPanelsHidden(bool hidden) {
    panelsHidden_ = hidden;
    emit panelsChanged();
}

void Workspace::showRecording() {
    const SharedSource& source = document_.source();
    view_.reset(source ? source->frameCount() : 0,
                source ? source->sampleRateHz() : view_.sampleRateHz());
    notices_->clear();
    recordingCommands_->setEnabled(document_.isOpen());
    pages_->setCurrentIndex(source ? 0 : 1);
    for (QDockWidget* dock : docks_) {
        dock->widget()->setEnabled(document_.isOpen());
    }
    emit panelsChanged();
    focusPlots();
}

QAction* Workspace::addCommand(QMenu* parent, const Command& command, std::function<void()> run) {
    QAction* action = parent->addAction(command.text);
    action->setObjectName(command.name);
    action->setShortcuts(command.keys);
    if (command.icon) {
        action->setIcon(themedIcon(command.icon));
        action->setIconVisibleInMenu(false);
    }
    if (!command.keys.isEmpty()) {
        action->setToolTip(QString("%1 (%2)").arg(
            action->toolTip(), action->shortcut().toString(QKeySequence::NativeText)));
    }
    if (command.needsRecording) {
        recordingCommands_->addAction(action);
    }
    if (run) {
        connect(action, &QAction::triggered, this, [this, run = std::move(run)] {
            // A number that was typed and not yet entered is meant for this command.
            if (auto* field = qobject_cast<QAbstractSpinBox*>(focusWidget())) {
                field->interpretText();
            } else if (auto* entry = qobject_cast<EntryField*>(focusWidget())) {
                entry->commit();
            }
            run();
        });
    }
    return action;
}

QAction* Workspace::addCommand(Menu parent, const Command& command, std::function<void()> run) {
    return addCommand(menu(parent), command, std::move(run));
}

QAction* Workspace::addSwitch(Menu parent, const Command& command, bool atFirst,
                              const std::function<void(bool)>& apply) {
    const QString key = QString("switches/") + command.name;
    QAction* action = addCommand(parent, command, {});
    action->setCheckable(true);
    action->setChecked(QSettings().value(key, atFirst).toBool());
    apply(action->isChecked());
    connect(action, &QAction::toggled, this, [key, apply](bool on) {
        QSettings().setValue(key, on);
        apply(on);
    });
    return action;
}

void Workspace::keepKeysTo(const QList<Layout>& layouts, const QList<QAction*>& actions) {
    for (QAction* action : actions) {
        const auto bind = [this, layouts, action, keys = action->shortcuts()] {
            action->setShortcuts(layouts.contains(layout_) ? keys : QList<QKeySequence>());
        };
        connect(this, &Workspace::layoutChanged, action, bind);
        bind();
    }
}

void Workspace::addBanner(QWidget* banner) {
    banners_->addWidget(banner);
}

QDockWidget* Workspace::addDock(const QString& key, const QString& title, QWidget* content,
                                const QString& behind) {
    auto* dock = new QDockWidget(title, this);
    dock->setObjectName(key);
    dock->setWidget(content);
    content->setEnabled(document_.isOpen());
    addDockWidget(Qt::RightDockWidgetArea, dock);
    for (QDockWidget* front : docks_) {
        if (front->objectName() == behind) {
            tabifyDockWidget(front, dock);
            front->raise();
        }
    }
    docks_.append(dock);
    const auto fit = [this] { fitTitleBars(*this, docks_); };
    connect(dock, &QDockWidget::visibilityChanged, this, fit, Qt::QueuedConnection);
    connect(dock, &QDockWidget::dockLocationChanged, this, fit, Qt::QueuedConnection);
    return dock;
}

void Workspace::setEmptyPage(QWidget* page) {
    pages_->addWidget(page);
    pages_->setCurrentIndex(document_.isOpen() ? 0 : 1);
}

void Workspace::popUp(const QList<QAction*>& actions, const QPoint& where) {
    QMenu popup(this);
    popup.setObjectName("popup");
    for (QAction* action : actions) {
        if (!action) {
            popup.addSeparator();
        } else if (action->isEnabled()) {
            popup.addAction(action);
        }
    }
    popup.exec(where);
}

void Workspace::notify(const QString& text) {
    statusBar_->notify(text);
}

void Workspace::warn(const QString& text) {
    notices_->add(text);
}

void Workspace::refuse(const QString& reason) {
    withdraw(std::exchange(refusal_, reason));
    warn(reason);
}

void Workspace::withdraw(const QString& warning) {
    notices_->remove(warning);
}

void Workspace::showError(const QString& headline, const QString& cause) {
    tell(this, headline, cause);
}

void Workspace::watch(Job& job, const QString& label) {
    statusBar_->watch(job, label);
}

void Workspace::focusPlots() {
    for (Lane* lane : layouts_->currentWidget()->findChildren<Lane*>()) {
        if (!lane->isHidden() && lane->focusPolicy() == Qt::StrongFocus) {
            lane->setFocus();
            return;
        }
    }
    layouts_->currentWidget()->setFocus();
}

void Workspace::keyPressEvent(QKeyEvent* event) {
    // Space is for playing, so Enter presses a button. After a field it frees the digit keys.
    if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter) {
        QMainWindow::keyPressEvent(event);
    } else if (auto* button = qobject_cast<QAbstractButton*>(focusWidget())) {
        button->animateClick();
    } else if (qobject_cast<QAbstractSpinBox*>(focusWidget()) ||
               qobject_cast<EntryField*>(focusWidget())) {
        focusPlots();
    }
}

} // namespace selebi
