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
    using EventsAsText = std::string (*)(std::span<const Event>, int sampleRateHz);

    void exportAudio();
    void exportPlots(const QString& extension);
    void exportEvents(const QString& kind, const QString& extension, EventsAsText asText);
    /// Asks for a path, and never writes over a file that the project needs.
    void write(const QString& suffix, const QString& kind, const QStringList& extensions,
               const Writer& writer);

    Workspace& workspace_;
    Document& document_;
    std::optional<AudioFormat> lastFormat_; ///< for this recording
    Job job_;
};

} // namespace selebi
