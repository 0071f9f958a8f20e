#pragma once

#include "app/workbench/shell/workspace.h"

namespace selebi {

class PanelSizes;

/// Lists the plots and docks of Analyse in the View menu, and remembers how they were arranged.
/// Keeps the window within its screen.
class LayoutMemory : public QObject {
    Q_OBJECT

public:
    LayoutMemory(Workspace& workspace, const QList<QDockWidget*>& docks,
                 const QList<QAction*>& plotToggles);

    void save();

private:
    [[nodiscard]] QVariantMap current() const;
    /// A write waits for the disk, which may be busy with renders; this spares quitting the wait.
    void saveInBackground();
    void showOrHideDocks();
    void fitScreen();

    Workspace& workspace_;
    QList<QDockWidget*> docks_;
    PanelSizes* sizes_;
    QByteArray firstDocks_;
    QByteArray hiddenDocks_; ///< their arrangement, while they are not shown
    QVariantMap saved_;
    Job saving_{Job::Pace::Patient};
};

} // namespace selebi
