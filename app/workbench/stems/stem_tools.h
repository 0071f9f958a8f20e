#pragma once

#include "app/workbench/edit/edit_page.h"

namespace selebi {

/// The other tracks of the open recording.
class StemTools : public QObject {
    Q_OBJECT

public:
    StemTools(Workspace& workspace, EditPage& page);
};

} // namespace selebi
