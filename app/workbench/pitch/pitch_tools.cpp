#include "app/workbench/pitch/pitch_tools.h"

namespace selebi {

PitchTools::PitchTools(Workspace& workspace, EditPage& /*page*/) : QObject(&workspace) {}

} // namespace selebi
