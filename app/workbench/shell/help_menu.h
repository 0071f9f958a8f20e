#pragma once

#include "app/workbench/shell/workspace.h"

namespace selebi {

/// The list of shortcuts, which is read from the menus, and the credits.
class HelpMenu : public QObject {
    Q_OBJECT

public:
    explicit HelpMenu(Workspace& workspace);

private:
    void showShortcuts();
    void showAbout();

    Workspace& workspace_;
};

} // namespace selebi
