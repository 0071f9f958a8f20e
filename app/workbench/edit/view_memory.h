#pragma once

#include "app/workbench/shell/workspace.h"

namespace selebi {

/// Has the layout, zoom, selection, playhead and loop switch saved with a project, and brings them
/// back when it is opened.
void keepViewInProject(Workspace& workspace, QAction& looping);

} // namespace selebi
