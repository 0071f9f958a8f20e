#pragma once

#include "app/workbench/shell/workspace.h"

namespace selebi {

/// As settings and projects store it.
[[nodiscard]] QString keyOf(Workspace::Layout layout);
[[nodiscard]] std::optional<Workspace::Layout> layoutWithKey(const QString& key);

/// The buttons and keys that choose among the layouts, and a newcomer's pointer to Edit.
class LayoutSwitch : public QObject {
    Q_OBJECT

public:
    explicit LayoutSwitch(Workspace& workspace);

    /// Shows the layout that was in use last.
    void restore();

private:
    void showCurrent();

    Workspace& workspace_;
    std::map<Workspace::Layout, QAction*> actions_;
    NoticeBar* pointer_;
};

} // namespace selebi
