#pragma once

#include "app/workbench/shell/workspace.h"

namespace selebi {

/// Makes the standard lanes and the views that fill them.
class Plots : public QObject {
    Q_OBJECT

public:
    explicit Plots(Workspace& workspace);
};

} // namespace selebi
