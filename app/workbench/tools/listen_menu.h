#pragma once

#include "app/workbench/shell/workspace.h"

namespace selebi {

class ListeningTools;
class SourceView;

/// Puts the listening tools into the window: their menu, and the Compare layout.
class ListenMenu : public QObject {
    Q_OBJECT

public:
    /// `looping` is the transport's switch.
    ListenMenu(Workspace& workspace, const SourceView& sourceView, QAction& looping);

    /// False, with nothing done, unless the path is that of a listening test.
    bool openIfTest(const QString& path);

private:
    void loop(int candidateId, Range range);

    Workspace& workspace_;
    QAction& looping_;
    ListeningTools* tools_;
};

} // namespace selebi
