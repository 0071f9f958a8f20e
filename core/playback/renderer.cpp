#include "core/playback/renderer.h"

#include "core/base/failure.h"
#include "core/platform/thread_priority.h"
#include "core/playback/render_job.h"
#include "core/render/rendition.h"

#include <utility>

namespace selebi {

struct Renderer::Render {
    enum class Place { None, Memory, Disk };

    std::shared_ptr<Playable> track;
    RenderState state = RenderState::Rendering;
    Message problem;
    double seconds = 0;
    Place place = Place::None;
    bool busy = false; ///< a worker has the job, outside the lock
    std::shared_ptr<RenderJob> job;

    [[nodiscard]] std::int64_t bytesFor(Position frames) const {
        return frames * track->original().channelCount() * std::int64_t{sizeof(float)};
    }
    [[nodiscard]] std::int64_t bytes() const { return bytesFor(track->frameCount()); }
    [[nodiscard]] Position readyFrames() const {
        const auto audio = track->rendered();
        return audio ? audio->readyFrames() : 0;
    }
    void giveUpForRoom() {
        state = RenderState::NoRoom;
        problem = {translatable("Core", "There is no room on disk to keep this result (%1 MB), "
                                        "so it is computed as it plays."),
                   {std::to_string(ceilDivide(bytes(), 1'000'000))}};
    }
};

Renderer::Renderer(CacheLimits limits) : limits_(std::move(limits)) {
    // Half of the cores are left to the live preview and the views.
    const unsigned count = std::clamp(std::thread::hardware_concurrency() / 2, 1U, 4U);
    for (unsigned index = 0; index < count; ++index) {
        workers_.emplace_back([this] { work(); });
    }
}

Renderer::~Renderer() {
    {
        const Lock lock(mutex_);
        closing_ = true;
    }
    hasWork_.notify_all();
    for (auto& worker : workers_) {
        worker.join();
    }
}

void Renderer::setTracks(const SharedSource& original, const std::vector<Track>& candidates) {
    const Lock lock(mutex_);
    std::vector<Entry> known = std::exchange(entries_, {});
    for (const Entry& entry : known) {
        litter_.push_back(entry.render);
    }
    if (!original_ || &original_->original() != original.get()) {
        litter_.push_back(std::move(original_));
        known.clear();
    }
    if (!original) {
        hasWork_.notify_all();
        return;
    }
    const Range heard =
        candidates.empty() ? original->whole() : candidates.front().rendition->sourceRange();
    const auto survey = original_ ? original_->survey() : std::make_shared<PeakSurvey>();
    if (!original_ || original_->heard() != heard) {
        original_ = std::make_shared<Playable>(original, heard, survey);
    }
    bool changed = candidates.size() != known.size();
    for (const Track& track : candidates) {
        auto same = std::ranges::find_if(known, [&](const Entry& entry) {
            return entry.render->track->rendition()->soundsLike(*track.rendition);
        });
        if (same == known.end()) {
            auto render = std::make_shared<Render>();
            render->track = std::make_shared<Playable>(original, track.rendition, survey);
            // Until it has been measured, so that the level does not jump with every change.
            if (auto was = std::ranges::find(known, track.id, &Entry::id); was != known.end()) {
                render->track->setMatchingGainDb(was->render->track->matchingGainDb());
            }
            same = known.insert(known.end(), {track.id, std::move(render)});
            changed = true;
        }
        entries_.push_back({track.id, same->render});
    }
    if (changed) {
        restart(RenderState::Cancelled);
        restart(RenderState::NoRoom);
    }
    hasWork_.notify_all();
}

SharedPlayable Renderer::select(TrackId id) {
    const Lock lock(mutex_);
    const auto entry = std::ranges::find(entries_, id, &Entry::id);
    if (entry == entries_.end() && id != originalTrack) {
        return nullptr;
    }
    if (std::exchange(selected_, id) != id) {
        restart(RenderState::NoRoom);
    }
    return id == originalTrack ? original_ : entry->render->track;
}

void Renderer::cancel() {
    const Lock lock(mutex_);
    for (const Entry& entry : entries_) {
        if (entry.render->state == RenderState::Rendering) {
            entry.render->state = RenderState::Cancelled;
        }
    }
}

void Renderer::resume() {
    const Lock lock(mutex_);
    for (const auto state : {RenderState::Cancelled, RenderState::NoRoom, RenderState::Failed}) {
        restart(state);
    }
}

void Renderer::restart(RenderState from) {
    for (const Entry& entry : entries_) {
        if (entry.render->state == from) {
            entry.render->state = RenderState::Rendering;
            entry.render->problem = {};
            hasWork_.notify_all();
        }
    }
}

std::vector<TrackStatus> Renderer::tracks() const {
    const Lock lock(mutex_);
    std::vector<TrackStatus> statuses;
    for (const auto& [id, render] : entries_) {
        const auto length = static_cast<double>(render->track->frameCount());
        statuses.push_back(
            {.id = id,
             .state = render->state,
             .progress = length > 0 ? static_cast<double>(render->readyFrames()) / length : 1,
             .problem = render->problem,
             .audio = render->track->rendered(),
             .matchingGainDb = render->track->matchingGainDb(),
             .renderSeconds = render->seconds,
             .peak = render->track->level()->rendered.value()});
    }
    return statuses;
}

Levels Renderer::levels() const {
    const Lock lock(mutex_);
    if (!original_) {
        return {};
    }
    Levels levels{original_->survey(), original_->level()};
    for (const Entry& entry : entries_) {
        levels.candidates.push_back(entry.render->track->level());
    }
    return levels;
}

/// Each once, the most urgent first.
std::vector<std::shared_ptr<Renderer::Render>> Renderer::renders() const {
    std::vector<Entry> ordered = entries_;
    std::stable_partition(ordered.begin(), ordered.end(),
                          [&](const Entry& one) { return one.id == selected_; });
    std::vector<std::shared_ptr<Render>> distinct;
    for (const Entry& entry : ordered) {
        if (std::ranges::find(distinct, entry.render) == distinct.end()) {
            distinct.push_back(entry.render);
        }
    }
    return distinct;
}

void Renderer::work() {
    lowerThreadPriority(Urgency::Background);
    Lock lock(mutex_);
    while (!closing_) {
        if (!litter_.empty()) {
            auto litter = std::exchange(litter_, {});
            lock.unlock();
            litter.clear();
            lock.lock();
            continue;
        }
        std::shared_ptr<Render> urgent;
        for (const auto& render : renders()) {
            if (!urgent && render->state == RenderState::Rendering && !render->busy) {
                urgent = render;
            }
        }
        if (!urgent) {
            hasWork_.wait(lock);
            continue;
        }
        urgent->busy = true;
        advance(*urgent, lock);
        urgent->busy = false;
        litter_.push_back(std::move(urgent));
    }
}

void Renderer::advance(Render& render, Lock& lock) {
    std::shared_ptr<RenderJob> job = render.job;
    try {
        lock.unlock();
        if (!job) {
            const std::int64_t freeBytes = freeBytesIn(limits_.folder);
            lock.lock();
            render.seconds = 0;
            if (!findRoom(render, freeBytes)) {
                render.giveUpForRoom();
                return;
            }
            const bool onDisk = render.place == Render::Place::Disk;
            lock.unlock();
            job = std::make_shared<RenderJob>(
                render.track, onDisk ? std::optional(File::scratch(limits_.folder)) : std::nullopt);
        }
        const double seconds = job->renderBlock();
        lock.lock();
        render.seconds += seconds;
        render.job = job->done() ? nullptr : job;
        render.state = job->done() ? RenderState::Done : render.state;
    } catch (const std::exception& failure) {
        if (!lock) {
            lock.lock();
        }
        render.state = RenderState::Failed;
        render.problem = messageOf(failure);
        render.job.reset();
        render.place = Render::Place::None;
        render.track->setRendered(nullptr);
    }
    litter_.push_back(std::move(job));
}

/// The selected track may take the room of the others, from the last one on.
bool Renderer::findRoom(Render& render, std::int64_t freeBytes) {
    const auto all = renders();
    std::int64_t inMemory = render.bytes();
    std::int64_t onDisk = render.bytes();
    for (const auto& other : all) {
        inMemory += other->place == Render::Place::Memory ? other->bytes() : 0;
        if (other->place == Render::Place::Disk) {
            onDisk += other->bytes();
            freeBytes += other->bytesFor(other->readyFrames());
        }
    }
    if (inMemory <= limits_.memoryBytes) {
        render.place = Render::Place::Memory;
        return true;
    }
    const std::int64_t allowed = std::min(limits_.diskBytes, freeBytes / 2);
    const bool mayEvict = !all.empty() && all.front().get() == &render && render.bytes() <= allowed;
    for (auto at = all.rbegin(); mayEvict && onDisk > allowed && at != all.rend(); ++at) {
        Render& other = **at;
        if (other.place == Render::Place::Disk && !other.busy) {
            onDisk -= other.bytes();
            litter_.push_back(std::move(other.job));
            litter_.push_back(other.track->rendered());
            other.track->setRendered(nullptr);
            other.place = Render::Place::None;
            other.giveUpForRoom();
        }
    }
    render.place = onDisk <= allowed ? Render::Place::Disk : Render::Place::None;
    return onDisk <= allowed;
}

} // namespace selebi
