#pragma once

#include "app/workbench/files/project_files.h"

namespace selebi {

class WelcomePage;

/// The commands that open and save, the recent files, and the page that offers them all.
class FileMenu : public QObject {
    Q_OBJECT

public:
    FileMenu(Workspace& workspace, ProjectFiles& files);

private:
    QList<QAction*> addDemos();
    void setRecent(const QStringList& paths);

    Workspace& workspace_;
    ProjectFiles& files_;
    QMenu* recent_ = nullptr;
    WelcomePage* welcome_ = nullptr;
};

} // namespace selebi
