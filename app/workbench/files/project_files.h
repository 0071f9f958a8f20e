#pragma once

#include "app/workbench/files/demos.h"
#include "app/workbench/files/recovery.h"
#include "app/workbench/shell/workspace.h"

namespace selebi {

/// Opening, saving and closing, without ever losing work unasked.
class ProjectFiles : public QObject {
    Q_OBJECT

public:
    explicit ProjectFiles(Workspace& workspace);

    /// A recording or a project, in the background. What is open stays so unless it succeeds.
    void open(const QString& path);
    void openDemo(const Demo& demo);
    void askAndOpen();
    /// False if there is nothing to recover, or the user does not want it.
    bool offerRecovery();

    /// Each is false if the user cancelled or the file could not be written.
    bool save();
    bool saveAs();
    bool confirmDiscard();
    void close();

signals:
    /// A file of the user's was opened or saved.
    void used(const QString& path);

private:
    struct Opening {
        QString projectPath;    ///< where Save will write
        QString pathToRemember; ///< empty for a demo
        QString fileToRead;     ///< the project file, unless `project` is set
        std::optional<Project> project;
        std::optional<Recovery::Remains> remains;
        bool isModified = false;
        QString locatedPath;    ///< what the user gave for a recording that has moved
        bool isTrusted = false; ///< the user has been warned of that file, and wants it
        Project replaced;       ///< what the user has agreed to give up
    };

    void load(Opening opening);
    /// On the job's thread; it touches `files` only through what it delivers.
    static void read(const Job::Context& context, ProjectFiles& files, Opening opening);
    /// For a recording that has no project yet.
    [[nodiscard]] Project freshProject(const QString& audioPath) const;
    void reportLostAudio(const Opening& opening);
    void locateAudio(Opening opening);
    /// `fits` is false if the project's timing cannot be applied to the file at all.
    void questionRecording(Opening opening, const QString& path, const Message& doubt, bool fits);
    void finishOpening(const Opening& opening, const AudioFile& audio, const Project& project,
                       const StemFiles& stems);
    bool write(const QString& path);
    [[nodiscard]] QString displayName() const;
    void showTitle();

    Workspace& workspace_;
    Document& document_;
    Recovery recovery_;
    Job loading_;
};

} // namespace selebi
