#pragma once

#include "app/workbench/document/document.h"
#include "app/workbench/document/event_finder.h"
#include "app/workbench/document/playback.h"
#include "app/workbench/shell/tool_bar.h"
#include "widgets/plots/lane_stack.h"

#include <QMainWindow>

class QActionGroup;
class QHBoxLayout;
class QStackedWidget;
class QVBoxLayout;

namespace selebi {

class NoticeBar;
class StatusBar;

/// The empty frame of the window and the state that its features share. A feature is a QObject
/// that takes the workspace as its parent, and adds its own commands, docks and lanes.
class Workspace : public QMainWindow {
    Q_OBJECT

public:
    enum class Menu { File, Export, Edit, Time, Events, Compare, Play, View, Listen, Help };
    /// The ways of looking at the one document.
    enum class Layout { Edit, Analyse, Compare };
    using Tools = ToolBar::Part;

    struct Command {
        const char* name = ""; ///< the action's object name
        QString text;
        QList<QKeySequence> keys;
        const char* icon = nullptr; ///< for themedIcon()
        bool needsRecording = true;
    };

    explicit Workspace(std::unique_ptr<AudioOutput> output);
    ~Workspace() override;

    [[nodiscard]] Document& document() { return document_; }
    [[nodiscard]] ViewState& view() { return view_; }
    [[nodiscard]] Playback& playback() { return playback_; }
    [[nodiscard]] EventFinder& eventFinder() { return eventFinder_; }

    /// LaneStack::addLane() takes a new plot.
    [[nodiscard]] LaneStack& lanes() const { return *lanes_; }
    [[nodiscard]] QMenu* menu(Menu which) const { return menus_.at(which); }
    /// The row above the plots of Analyse and Compare.
    [[nodiscard]] QHBoxLayout& stripRow() const { return *stripRow_; }

    /// Gives Edit or Compare its content. That of Analyse is lanes() and the docks.
    void setPage(Layout which, QWidget* page);
    [[nodiscard]] Layout currentLayout() const { return layout_; }
    void showLayout(Layout which);
    /// Whether the docks belong on screen: in Analyse, with a recording, unless they are hidden.
    [[nodiscard]] bool showsPanels() const;
    void setPanelsHidden(bool hidden);
    /// Returns the keys to the plots of the present layout.
    void focusPlots();

    /// At the end of a menu, and in the list of shortcuts.
    QAction* addCommand(QMenu* parent, const Command& command, std::function<void()> run);
    QAction* addCommand(Menu parent, const Command& command, std::function<void()> run);
    /// A checkable command whose state is remembered. `apply` is called now, and on each change.
    QAction* addSwitch(Menu parent, const Command& command, bool atFirst,
                       const std::function<void(bool)>& apply);
    /// Takes these actions' keys away in the other layouts, which may use them for something else.
    void keepKeysTo(const QList<Layout>& layouts, const QList<QAction*>& actions);
    QToolButton* addTool(Tools part, QAction* action) { return toolBar_->add(part, action); }
    void addTool(Tools part, QWidget* widget) { toolBar_->add(part, widget); }
    /// Above the plots, below any warning.
    void addBanner(QWidget* banner);
    /// On the right. With the key of an earlier dock, it becomes a tab behind that one.
    QDockWidget* addDock(const QString& key, const QString& title, QWidget* content,
                         const QString& behind = {});
    [[nodiscard]] const QList<QDockWidget*>& docks() const { return docks_; }
    /// Shown in place of the plots while nothing is open.
    void setEmptyPage(QWidget* page);

    /// A right-click menu of those actions that are enabled. Null stands for a separator.
    void popUp(const QList<QAction*>& actions, const QPoint& where);

    /// For a few seconds, in the status bar.
    void notify(const QString& text);
    /// Above the plots, until it is closed.
    void warn(const QString& text);
    /// Likewise, but only until the next edit, which may well be what it asks for.
    void refuse(const QString& reason);
    /// Takes back a warning that no longer holds.
    void withdraw(const QString& warning);
    /// In a box that waits to be closed.
    void showError(const QString& headline, const QString& cause);
    /// Shows the job's progress and a button that cancels it, until it is idle.
    void watch(Job& job, const QString& label);

signals:
    void layoutChanged();
    /// showsPanels() may have changed.
    void panelsChanged();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void makeMenus();
    void makePages();
    void showRecording();

    Document document_;
    ViewState view_;
    Playback playback_;
    EventFinder eventFinder_;
    std::map<Menu, QMenu*> menus_;
    QList<QDockWidget*> docks_;
    QActionGroup* recordingCommands_;
    ToolBar* toolBar_;
    QHBoxLayout* stripRow_;
    LaneStack* lanes_;
    QStackedWidget* pages_;
    QStackedWidget* layouts_; ///< in the order of Layout
    QVBoxLayout* banners_;
    Layout layout_ = Layout::Analyse;
    bool panelsHidden_ = false;
    QString refusal_;
    NoticeBar* notices_;
    StatusBar* statusBar_;
};

} // namespace selebi
