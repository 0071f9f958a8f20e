#pragma once

#include "core/files/audio_file.h"
#include "core/render/rendition.h"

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
    void open(AudioFile audio, Project project, const QString& projectPath = {});
    void close() { open({}, {}); }

    [[nodiscard]] bool isOpen() const { return audio_.source != nullptr; }
    [[nodiscard]] const AudioFile& audio() const { return audio_; }
    [[nodiscard]] const SharedSource& source() const { return audio_.source; }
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

    /// A candidate, or 0 for the original. Choosing what to hear is not a step to undo.
    void select(int id);
    /// The first candidate of a method, which is added if there is none.
    void selectMethod(std::string_view methodId);
    /// The one selected before this one, or else the original.
    [[nodiscard]] int previousId() const;

    /// The same object for as long as nothing that it depends on changes. 0 is the original. Null
    /// if the candidate cannot be had, and problem() then says why.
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
    [[nodiscard]] SharedRendition analysed() const;

    /// Saves opening an outside file on the UI thread, now or after an undo.
    void keepOpen(SharedRendition outsideFile) { keptOpen_.push_back(std::move(outsideFile)); }

signals:
    /// Another recording, or none. changed() follows.
    void opened();
    /// Anything in project(), the selection included.
    void changed();
    /// isModified() or projectPath().
    void savedStateChanged();
    /// Last of all, on opening a project that was saved with one.
    void viewRestored(const selebi::ProjectView& view);
    void refused(const QString& reason);

private:
    class Step;
    struct Sound {
        SharedRendition rendition;
        QString problem;
    };

    void adopt(Project project);
    [[nodiscard]] Sound soundOf(const Candidate& candidate, const Project& before) const;

    AudioFile audio_;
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
