#include "app/workbench/document/document.h"

#include "widgets/style/text.h"

#include <QScopedValueRollback>

namespace selebi {

/// Holds the whole project before and after, so that no kind of change needs undoing of its own.
class Document::Step final : public QUndoCommand {
public:
    Step(Document& document, const QString& name, Project after)
        : QUndoCommand(name), document_(document), before_(document.project_),
          after_(std::move(after)), drag_(document.isDragging_     ? document.dragCount_
                                          : document.isContinuing_ ? continuing
                                                                   : -1) {}

    [[nodiscard]] int id() const override { return drag_; }
    void undo() override { restore(before_); }
    void redo() override { restore(after_); }

    bool mergeWith(const QUndoCommand* later) override {
        if (drag_ == continuing && later->text() != text()) {
            return false;
        }
        after_ = static_cast<const Step*>(later)->after_;
        setObsolete(after_ == before_);
        return true;
    }

private:
    static constexpr int continuing = 0; ///< drags count from 1

    /// A change to a candidate is shown by selecting it. Any other leaves the choice as it is.
    void restore(Project project) {
        if (before_.candidates == after_.candidates && before_.selectedId == after_.selectedId) {
            project.selectedId = document_.project_.selectedId;
        }
        document_.adopt(std::move(project));
    }

    Document& document_;
    Project before_;
    Project after_;
    int drag_;
};

Document::Document(QObject* parent) : QObject(parent) {
    connect(&undoStack_, &QUndoStack::cleanChanged, this, &Document::savedStateChanged);
}

Document::~Document() {
    undoStack_.disconnect(this);
}

void Document::open(AudioFile audio, Project project, const QString& projectPath, StemFiles stems) {
    const auto view = std::exchange(project.view, {});
    audio_ = std::move(audio);
    stemFiles_ = std::move(stems);
    piece_ = {};
    project_ = {};
    sounds_.clear();
    analysedId_ = 0;
    isDragging_ = false;
    {
        const QSignalBlocker quiet(this);
        adopt(std::move(project));
        undoStack_.clear();
        undoStack_.setClean(); // clearing no steps leaves it modified, as after a recovery
    }
    keptOpen_.clear();
    for (const Candidate& candidate : project_.candidates) {
        if (candidate.isFile()) {
            keepOpen(rendition(candidate.id));
        }
    }
    previousId_ = 0;
    projectPath_ = projectPath;
    emit opened();
    emit changed();
    emit savedStateChanged();
    if (view) {
        emit viewRestored(*view);
    }
}

Project Document::projectToSave() const {
    Project project = project_;
    if (viewSource_) {
        project.view = viewSource_();
    }
    return project;
}

void Document::markSaved(const QString& projectPath) {
    projectPath_ = projectPath;
    undoStack_.setClean();
    emit savedStateChanged();
}

bool Document::change(const QString& name, const std::function<void(Project&)>& edit) {
    if (!isOpen()) {
        return false;
    }
    Project after = project_;
    try {
        edit(after);
        if (after.timing != project_.timing) {
            const SharedSource sound = sourceFor(after);
            std::ignore = Rendition::original(sound, after);
            checkTiming(after.timing);
            std::ignore = after.timing.timeMap(sound->frameCount());
        }
    } catch (const Error& error) {
        emit refused(errorText(error));
        emit changed(); // so that the control goes back to the value that holds
        return false;
    }
    if (after != project_) {
        undoStack_.push(new Step(*this, name, std::move(after)));
    }
    return true;
}

bool Document::changeTiming(const QString& name, const std::function<Timing(Timing)>& edit) {
    return change(name, [&](Project& project) { project.timing = edit(project.timing); });
}

bool Document::continueTiming(const QString& name, const std::function<Timing(Timing)>& edit) {
    const QScopedValueRollback continuing(isContinuing_, true);
    return changeTiming(name, edit);
}

void Document::beginDrag() {
    dragCount_ += isDragging_ ? 0 : 1;
    isDragging_ = true;
}

void Document::select(int id) {
    if (id != project_.selectedId && (id == 0 || project_.find(id))) {
        endDrag(); // its slider may be about to go, and would then never be released
        Project project = project_;
        project.selectedId = id;
        adopt(std::move(project));
    }
}

void Document::selectMethod(std::string_view methodId) {
    const auto found =
        std::find_if(project_.candidates.begin(), project_.candidates.end(),
                     [&](const Candidate& each) { return each.methodId == methodId; });
    if (found != project_.candidates.end()) {
        select(found->id);
    } else {
        change(tr("Add Candidate"),
               [&](Project& project) { project.selectedId = project.addMethod(methodId); });
    }
}

int Document::previousId() const {
    if (previousId_ != project_.selectedId && project_.find(previousId_)) {
        return previousId_;
    }
    return project_.selectedId == 0 ? analysedId_ : 0;
}

Document::Sound Document::soundOf(const Candidate& candidate, const Project& before) const {
    const Candidate* old = before.find(candidate.id);
    if (const SharedRendition kept = wholeRendition(candidate.id); old && kept) {
        const bool followsEdits = kept->method() && kept->method()->detectEvents;
        if (old->methodId == candidate.methodId && old->settings == candidate.settings &&
            old->filePath == candidate.filePath && before.timing == project_.timing &&
            (!followsEdits || before.edits == project_.edits)) {
            return {kept, {}};
        }
    }
    try {
        return {std::make_shared<Rendition>(source(), project_, candidate), {}};
    } catch (const Error& error) {
        return {nullptr, errorText(error)};
    }
}

void Document::makeSounds(const Project& before) {
    std::map<int, Sound> sounds;
    if (isOpen()) {
        sounds[0].whole =
            wholeRendition(0) && before.timing == project_.timing
                ? wholeRendition(0)
                : std::make_shared<Rendition>(Rendition::original(source(), project_));
    }
    for (const Candidate& candidate : project_.candidates) {
        sounds[candidate.id] = soundOf(candidate, before);
    }
    for (auto& [id, sound] : sounds) {
        if (!sound.whole || heard_ == source()) {
            sound.heard = sound.whole;
        } else if (sound.whole == wholeRendition(id) && rendition(id)->job().source == heard_) {
            sound.heard = rendition(id);
        } else {
            sound.heard = std::make_shared<Rendition>(sound.whole->ofStem(heard_));
        }
    }
    sounds_ = std::move(sounds);
}

void Document::adopt(Project project) {
    const Project before = std::exchange(project_, std::move(project));
    const SharedSource sourceBefore = source();
    const bool isOtherPiece = followStems(before);
    if (isOtherPiece) {
        sounds_.clear();
    }
    timeMap_ = isOpen() ? project_.timing.timeMap(source()->frameCount()) : TimeMap();
    makeSounds(before);

    previousId_ = before.selectedId == project_.selectedId ? previousId_ : before.selectedId;
    const auto isMethod = [&](int id) { return rendition(id) && rendition(id)->method(); };
    if (isMethod(project_.selectedId)) {
        analysedId_ = project_.selectedId;
    } else if (!isMethod(analysedId_)) {
        const auto first = std::find_if(project_.candidates.begin(), project_.candidates.end(),
                                        [&](const Candidate& each) { return isMethod(each.id); });
        analysedId_ = first == project_.candidates.end() ? 0 : first->id;
    }
    if (!isOtherPiece || !sourceBefore) {
        emit changed();
        return;
    }
    auto view = projectToSave().view;
    if (view && view->visible.length() >= sourceBefore->frameCount()) {
        view->visible = source()->whole();
    }
    emit opened();
    emit changed();
    if (view) {
        emit viewRestored(*view);
    }
}

SharedRendition Document::wholeRendition(int id) const {
    const auto found = sounds_.find(id);
    return found == sounds_.end() ? nullptr : found->second.whole;
}

SharedRendition Document::rendition(int id) const {
    const auto found = sounds_.find(id);
    return found == sounds_.end() ? nullptr : found->second.heard;
}

Range Document::framesOf(int id, ExactRange part) const {
    const SharedRendition sound = rendition(id);
    if (!sound) {
        return {};
    }
    // Through the whole map, and by its length, since rounding each end could cost a bar a frame.
    const auto frame = [&](double source) { return id == 0 ? source : timeMap_.toOutput(source); };
    const Position length = std::llround(frame(part.end) - frame(part.begin));
    const Position begin = std::llround(frame(part.begin)) -
                           std::llround(frame(static_cast<double>(sound->sourceRange().begin)));
    // So is a trim rounded: a part that juts out of it by that much is moved in, and not cut.
    const Position fitted = std::max<Position>(std::min(begin, sound->frameCount() - length), 0);
    const double rounding = 2 + timeMap_.factorAt(part.begin);
    const Position first =
        static_cast<double>(std::abs(fitted - begin)) <= rounding ? fitted : begin;
    return Range{first, first + length}.within({0, sound->frameCount()});
}

QString Document::problem(int id) const {
    const auto found = sounds_.find(id);
    return found == sounds_.end() ? QString() : found->second.problem;
}

QString Document::nameOf(int id) const {
    const Candidate* candidate = project_.find(id);
    return candidate ? QString::fromStdString(candidate->name) : tr("Original");
}

SharedRendition Document::analysed() const {
    return analysedId_ == 0 ? nullptr : wholeRendition(analysedId_);
}

} // namespace selebi
