#pragma once

#include "app/workbench/edit/edit_page.h"
#include "app/workbench/stems/stem_panel.h"

namespace selebi {

/// The other tracks of the open recording: adding and removing them, mute and solo.
class StemTools : public QObject {
    Q_OBJECT

public:
    StemTools(Workspace& workspace, EditPage& page);

private:
    /// Of the recording, and then of each further stem.
    struct Commands {
        std::string path;
        bool isMissing = false;
        QMenu* menu = nullptr;
        QAction* mute = nullptr;
        QAction* solo = nullptr;
    };

    void askAndAdd();
    void askAndLocate(const std::string& lostPath);
    /// In the background; `use` gets the files unless one fails.
    void openFiles(const QStringList& paths,
                   const std::function<bool(std::span<const AudioFile>)>& use);
    void followDocument();
    void makeCommands(const std::vector<Stem>& stems);
    [[nodiscard]] StemPanel::Row makeCommandsFor(int index, const std::string& path);
    void setState(int index, const QString& name, bool StemState::*member, bool on);

    Workspace& workspace_;
    Document& document_;
    QMenu* menu_;
    QAction* export_ = nullptr;
    StemPanel* panel_ = nullptr;
    std::vector<Commands> commands_;
    Job opening_;
};

} // namespace selebi
