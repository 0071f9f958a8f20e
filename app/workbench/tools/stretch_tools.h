#pragma once

#include "app/workbench/shell/workspace.h"

namespace selebi {

/// The factor in the toolbar.
class StretchTools : public QObject {
    Q_OBJECT

public:
    explicit StretchTools(Workspace& workspace);
};

} // namespace selebi
