#pragma once

#include "app/workbench/shell/workspace.h"

namespace selebi {

/// Writes the selected candidate, the plots and the events to files.
class Exports : public QObject {
    Q_OBJECT

public:
    explicit Exports(Workspace& workspace);

    /// True if no export is running, or the user is willing to stop it.
    bool confirmStop();

private:
    /// Writes the file, and gives notes for the user. Runs in the background.
    using Writer = std::function<std::vector<Message>(const std::string& path, const Progress&)>;

    void exportAudio();
    void exportPlots(bool asPdf);
    void exportEvents(bool asLabels);
    /// Suggests the recording's name and a suffix. `others` is as for askForFileToWrite().
    [[nodiscard]] QString askForPath(const QString& suffix, const QString& kind,
                                     const QStringList& extensions, const QStringList& others);
    /// Does nothing for an empty path, and never writes over a file that the project needs.
    void write(const QString& path, const Writer& writer);

    Workspace& workspace_;
    Document& document_;
    std::optional<AudioFormat> lastFormat_; ///< for this recording
    Job job_;
};

} // namespace selebi
