#pragma once

#include "app/workbench/edit/edit_page.h"

namespace selebi {

/// The pitch curve, and the commands that shift a part or the formants.
class PitchTools : public QObject {
    Q_OBJECT

public:
    PitchTools(Workspace& workspace, EditPage& page);
};

} // namespace selebi
