#include "app/workbench/stems/stem_tools.h"

namespace selebi {

StemTools::StemTools(Workspace& workspace, EditPage& /*page*/) : QObject(&workspace) {}

} // namespace selebi
