#pragma once

#include "app/workbench/shell/workspace.h"

namespace selebi {

class ListeningTools;

/// Puts the listening tools into the window: their menu, and the figures as a dock.
class ListenMenu : public QObject {
    Q_OBJECT

public:
    explicit ListenMenu(Workspace& workspace);

    /// False, with nothing done, unless the path is that of a listening test.
    bool openIfTest(const QString& path);

private:
    void loop(int candidateId, Range range);

    Workspace& workspace_;
    ListeningTools* tools_;
};

} // namespace selebi
