#include "app/workbench/listening/figures_panel.h"

#include "core/listening/figures_csv.h"
#include "core/methods/event_leader.h"
#include "core/render/rendition.h"
#include "core/time/pitch_curve.h"
#include "widgets/style/text.h"

namespace selebi {

namespace {

constexpr double loopBeforeSeconds = 0.15;
constexpr double loopAfterSeconds = 0.3;

std::vector<Position> enabledEvents(const Method& method, const StretchJob& job,
                                    const Job::Context& context) {
    std::vector<Position> positions;
    const Range whole = job.source->whole();
    const Position step = job.source->framesIn(10);
    for (Position at = 0; at < whole.end; at += step) {
        context.check();
        for (const Event& event : findEvents(method, job, Range{at, at + step}.within(whole))) {
            if (event.enabled) {
                positions.push_back(event.position);
            }
        }
    }
    return positions;
}

} // namespace

FiguresPanel::FiguresPanel(const Player& player, QWidget* parent)
    : FiguresView(parent), player_(player) {
    connect(&poll_, &QTimer::timeout, this, &FiguresPanel::refresh);
    connect(&job_, &Job::failed, this,
            [this](const QString& message) { measured_[measuring_].problem = message; });
    connect(this, &FiguresView::eventChosen, this, &FiguresPanel::loopAround);
}

void FiguresPanel::setSession(const Session& session) {
    session_ = session;
    const auto first = std::ranges::find_if(session.tracks, [](const Track& track) {
        return track.rendition->method() != nullptr && track.rendition->method()->detectEvents;
    });
    const EventLeader leader =
        first != session.tracks.end()
            ? eventLeaderFor(first->rendition->method(), first->rendition->job().settings)
            : eventLeaderFor(nullptr);
    EventRecipe recipe{session.source, leader.method, leader.settings, session.project.edits};
    if (recipe != recipe_) {
        job_.cancel();
        recipe_ = std::move(recipe);
        events_.reset();
        measured_.clear();
    }
    setSelected(session.project.selectedId);
    refresh();
    emit noteChanged(
        movesFrequencies(session.project.timing)
            ? tr("The pitch is shifted, which the errors count as a difference.")
            : tr("Signal measures at the events of %1; lower errors are better. They do not "
                 "replace listening.")
                  .arg(recipe_.method->name));
}

std::string FiguresPanel::csv() const {
    std::vector<CandidateFigures> candidates;
    for (const Row& row : rows()) {
        if (row.id != 0) {
            candidates.push_back({row.name.toStdString(), row.figures, row.renderSeconds});
        }
    }
    return figuresCsv(candidates, session_.source ? session_.source->sampleRateHz() : 1);
}

void FiguresPanel::showEvent(QShowEvent* /*event*/) {
    poll_.start(150);
    refresh();
}

void FiguresPanel::hideEvent(QHideEvent* /*event*/) {
    poll_.stop();
    job_.cancel();
}

void FiguresPanel::refresh() {
    if (!isVisible()) {
        return;
    }
    std::erase_if(measured_, [](const auto& entry) { return entry.first.expired(); });
    const std::vector<TrackStatus> statuses = player_.tracks();
    if (const auto audio = measuring_.lock();
        job_.isBusy() && std::ranges::count(statuses, audio, &TrackStatus::audio) == 0) {
        job_.cancel();
    }
    std::vector<Row> rows{{0, tr("Original"), tr("What the others are measured against")}};
    bool complete = !session_.project.candidates.empty();
    for (const Candidate& candidate : session_.project.candidates) {
        Row& row = rows.emplace_back(
            Row{candidate.id, QString::fromStdString(candidate.name), tr("Not rendered")});
        const auto status = std::ranges::find(statuses, candidate.id, &TrackStatus::id);
        if (status != statuses.end() && fill(row, *status)) {
            complete = false;
        }
    }
    setRows(std::move(rows), session_.source ? session_.source->sampleRateHz() : 1);
    emit completeChanged(complete);
}

bool FiguresPanel::fill(Row& row, const TrackStatus& status) {
    const auto track = std::ranges::find(session_.tracks, status.id, &Track::id);
    if (status.state == RenderState::Rendering) {
        row.state = tr("Rendering…");
        return true;
    }
    if (status.state != RenderState::Done || track == session_.tracks.end()) {
        return false;
    }
    if (const auto known = measured_.find(status.audio); known != measured_.end()) {
        row.state = known->second.problem;
        row.figures = known->second.figures;
        row.renderSeconds = status.renderSeconds;
        return false;
    }
    row.state = tr("Measuring…");
    if (!job_.isBusy()) {
        measure(*track, status);
    }
    return true;
}

void FiguresPanel::measure(const Track& track, const TrackStatus& status) {
    measuring_ = status.audio;
    job_.start([this, recipe = recipe_, known = events_, rendition = track.rendition,
                audio = status.audio](const Job::Context& context) {
        Events events = known;
        if (!events) {
            const StretchJob job{recipe.source, TimeMap::constant(recipe.source->frameCount(), 1),
                                 recipe.settings, recipe.edits};
            events = std::make_shared<std::vector<Position>>(
                enabledEvents(*recipe.method, job, context));
            context.deliver([this, events] { events_ = events; });
        }
        auto figures = std::make_shared<const Figures>(measureFigures(
            *rendition->job().source, *rendition, *audio, *events, context.progress()));
        context.deliver([this, key = AudioKey(audio), figures] { measured_[key] = {figures}; });
    });
}

void FiguresPanel::loopAround(int id, Position position) {
    if (const SharedSource& source = session_.source) {
        const Range around{position - source->framesIn(loopBeforeSeconds),
                           position + source->framesIn(loopAfterSeconds)};
        emit loopRequested(id, around.within(source->whole()));
    }
}

} // namespace selebi
