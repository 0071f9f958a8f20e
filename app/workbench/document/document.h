#pragma once

#include "app/workbench/document/stem_files.h"

#include <QUndoStack>

namespace selebi {

using SharedRendition = std::shared_ptr<const Rendition>;

/// The open recording and the project about it. Every change goes through change(), and so can be
/// undone, is saved, and is seen and heard.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(QObject* parent = nullptr);
    ~Document() override;

    /// `projectPath` is empty for a project that has no file yet.
    void open(AudioFile audio, Project project, const QString& projectPath = {},
              StemFiles stems = {});
    void close() { open({}, {}); }

    [[nodiscard]] bool isOpen() const { return audio_.source != nullptr; }
    [[nodiscard]] const AudioFile& audio() const { return audio_; }
    /// The recording and those of its stems that could be opened.
    [[nodiscard]] const Piece& piece() const { return piece_; }
    /// What is analysed and edited: the recording, added to all its stems.
    [[nodiscard]] const SharedSource& source() const { return piece_.sum(); }
    /// That without the stems that are not heard.
    [[nodiscard]] const SharedSource& heardSource() const { return heard_; }
    [[nodiscard]] const Project& project() const { return project_; }
    /// With the view as it is now, which project() does not hold.
    [[nodiscard]] Project projectToSave() const;
    void setViewSource(std::function<ProjectView()> source) { viewSource_ = std::move(source); }
    [[nodiscard]] const QString& projectPath() const { return projectPath_; }
    [[nodiscard]] bool isModified() const { return !undoStack_.isClean(); }
    void markSaved(const QString& projectPath);
    [[nodiscard]] QUndoStack& undoStack() { return undoStack_; }

    /// Makes one step that `name` undoes. If `edit` throws Error or leaves a timing that does not
    /// fit the recording, nothing changes, refused() says why, and the result is false.
    bool change(const QString& name, const std::function<void(Project&)>& edit);
    /// Likewise, for the timing alone.
    bool changeTiming(const QString& name, const std::function<Timing(Timing)>& edit);
    /// As changeTiming(), but it joins the step before it if that has the same name.
    bool continueTiming(const QString& name, const std::function<Timing(Timing)>& edit);
    /// All changes between these two are one step.
    void beginDrag();
    void endDrag() { isDragging_ = false; }

    /// Each is a change(). The index is into Project::stems.
    bool addStems(std::span<const AudioFile> files);
    bool removeStem(std::size_t index);
    bool locateStem(const std::string& lostPath, const AudioFile& file);
    [[nodiscard]] bool isStemMissing(const std::string& path) const {
        return path != project_.audioPath && !stemFiles_.has(path);
    }
    /// One for each stem of piece().
    [[nodiscard]] const std::vector<StemState>& stemStates() const { return stemStates_; }

    /// The project's file and all that it reads. No export may replace one.
    [[nodiscard]] std::vector<std::string> neededPaths() const;
    /// Throws Error for any of those.
    void refuseOverwritingInputs(const QString& path) const;

    /// A candidate, or 0 for the original. Choosing what to hear is not a step to undo.
    void select(int id);
    /// The first candidate of a method, which is added if there is none.
    void selectMethod(std::string_view methodId);
    /// The one selected before this one, or else the original.
    [[nodiscard]] int previousId() const;

    /// The same object for as long as nothing that it depends on changes. 0 is the original. Null
    /// if the candidate cannot be had, and problem() then says why. It is of heardSource().
    [[nodiscard]] SharedRendition rendition(int id) const;
    /// The frames of that rendition that stand for a part of the source.
    [[nodiscard]] Range framesOf(int id, ExactRange part) const;
    /// Of the whole recording, whatever the trim.
    [[nodiscard]] const TimeMap& timeMap() const { return timeMap_; }
    [[nodiscard]] QString problem(int id) const;
    [[nodiscard]] QString nameOf(int id) const;
    /// The candidate whose analysis is shown: the selected one, or while that is no method, the
    /// last that was. A flip to the original so leaves the plots alone. 0 if there is none.
    [[nodiscard]] int analysedId() const { return analysedId_; }
    /// Of source(), since that is what the method decides by.
    [[nodiscard]] SharedRendition analysed() const;

    /// Saves opening an outside file on the UI thread, now or after an undo.
    void keepOpen(SharedRendition outsideFile) { keptOpen_.push_back(std::move(outsideFile)); }

signals:
    /// Another source(): another recording or none, or other stems. changed() follows.
    void opened();
    /// Anything in project(), the selection included.
    void changed();
    /// isModified() or projectPath().
    void savedStateChanged();
    /// Last of all, on opening a project that was saved with one, and after other stems.
    void viewRestored(const selebi::ProjectView& view);
    void refused(const QString& reason);

private:
    class Step;
    struct Sound {
        SharedRendition whole;
        QString problem;
        SharedRendition heard;
    };

    void adopt(Project project);
    /// True if it is another piece than before.
    bool followStems(const Project& before);
    void makeSounds(const Project& before);
    void fitToItsPiece(Project& project) const;
    [[nodiscard]] bool hasPieceOf(const Project& project) const;
    [[nodiscard]] SharedSource sourceFor(const Project& project) const;
    [[nodiscard]] SharedRendition wholeRendition(int id) const;
    [[nodiscard]] Sound soundOf(const Candidate& candidate, const Project& before) const;

    AudioFile audio_;
    StemFiles stemFiles_;
    Piece piece_;
    std::vector<StemState> stemStates_;
    SharedSource heard_;
    Project project_;
    TimeMap timeMap_;
    std::function<ProjectView()> viewSource_;
    QString projectPath_;
    QUndoStack undoStack_;
    std::map<int, Sound> sounds_;
    std::vector<SharedRendition> keptOpen_;
    int previousId_ = 0;
    int analysedId_ = 0;
    int dragCount_ = 0;
    bool isDragging_ = false;
    bool isContinuing_ = false;
};

} // namespace selebi
