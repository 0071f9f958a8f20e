#pragma once

#include "app/workbench/document/document.h"
#include "app/workbench/document/event_finder.h"
#include "app/workbench/document/playback.h"
#include "widgets/plots/lane_stack.h"

#include <QMainWindow>

class QActionGroup;
class QHBoxLayout;
class QStackedWidget;

namespace selebi {

class NoticeBar;
class StatusBar;

/// The empty frame of the window and the state that its features share. A feature is a QObject
/// that takes the workspace as its parent, and adds its own commands, docks and lanes.
class Workspace : public QMainWindow {
    Q_OBJECT

public:
    enum class Menu { File, Export, Edit, Time, Events, Compare, Play, View, Listen, Help };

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
    [[nodiscard]] QToolBar& toolBar() const { return *toolBar_; }
    /// The row above the plots.
    [[nodiscard]] QHBoxLayout& stripRow() const { return *stripRow_; }

    /// At the end of a menu, and in the list of shortcuts.
    QAction* addCommand(QMenu* parent, const Command& command, std::function<void()> run);
    QAction* addCommand(Menu parent, const Command& command, std::function<void()> run);
    /// A checkable command whose state is remembered. `apply` is called now, and on each change.
    QAction* addSwitch(Menu parent, const Command& command, bool atFirst,
                       const std::function<void(bool)>& apply);
    /// On the toolbar, with its icon text beside the icon.
    void addLabelledTool(QAction* action);
    /// On the right. With the key of an earlier dock, it becomes a tab behind that one.
    QDockWidget* addDock(const QString& key, const QString& title, QWidget* content,
                         const QString& behind = {});
    [[nodiscard]] const QList<QDockWidget*>& docks() const { return docks_; }
    /// Shown in place of the plots while nothing is open.
    void setEmptyPage(QWidget* page);

    /// For a few seconds, in the status bar.
    void notify(const QString& text);
    /// Above the plots, until it is closed.
    void warn(const QString& text);
    /// In a box that waits to be closed.
    void showError(const QString& headline, const QString& cause);
    /// Shows the job's progress and a button that cancels it, until it is idle.
    void watch(Job& job, const QString& label);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void makeMenus();
    void showRecording();
    void focusPlots();

    Document document_;
    ViewState view_;
    Playback playback_;
    EventFinder eventFinder_;
    std::map<Menu, QMenu*> menus_;
    QList<QDockWidget*> docks_;
    QActionGroup* recordingCommands_;
    QToolBar* toolBar_;
    QHBoxLayout* stripRow_;
    LaneStack* lanes_;
    QStackedWidget* pages_;
    NoticeBar* notices_;
    StatusBar* statusBar_;
};

} // namespace selebi
