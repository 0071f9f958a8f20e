#pragma once

#include "app/workbench/shell/workspace.h"

namespace selebi {

class CandidateStrip;

/// A project for a recording that has none: the usual methods, with the last one chosen selected.
[[nodiscard]] Project newProject(const std::string& audioPath);

/// The comparison strip and the Compare menu.
class CandidateTools : public QObject {
    Q_OBJECT

public:
    explicit CandidateTools(Workspace& workspace);

    /// Opens another program's render in the background, and makes it a candidate.
    void addFile(const QString& path);

private:
    QMenu* makeAddMenu();
    void addCommands();
    void showChips();
    void showCommands();
    void rename();

    Workspace& workspace_;
    Document& document_;
    CandidateStrip* strip_ = nullptr;
    QList<QAction*> numbered_;
    QList<QAction*> forCandidate_;
    int lastSelectedId_ = 0;
    Job opening_;
};

} // namespace selebi
