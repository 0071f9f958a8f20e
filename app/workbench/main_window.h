#pragma once

#include "app/workbench/shell/workspace.h"

namespace selebi {

class Exports;
class LayoutMemory;
class ListenMenu;
class ProjectFiles;

/// The workspace with all of its features.
class MainWindow : public Workspace {
    Q_OBJECT

public:
    explicit MainWindow(std::unique_ptr<AudioOutput> output = makeSystemOutput());

    /// Offers work that a crash left, or else opens the path, or at the very first start a demo.
    void start(const QString& path = {});
    /// A recording or a project, in the background, or a listening test.
    void open(const QString& path);

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void addUndo();

    ProjectFiles* files_;
    Exports* exports_ = nullptr;
    ListenMenu* listen_ = nullptr;
    LayoutMemory* layout_ = nullptr;
};

} // namespace selebi
