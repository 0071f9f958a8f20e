#include "app/workbench/timing/warp_events.h"

#include "core/display/pieces.h"
#include "core/methods/event_leader.h"

namespace selebi {

WarpEvents::WarpEvents(Workspace& workspace, QObject* parent)
    : QObject(parent), workspace_(workspace) {
    connect(&workspace.eventFinder(), &EventFinder::changed, this, &WarpEvents::passOn);
    connect(&job_, &Job::idle, this, &WarpEvents::passOn);
    connect(&job_, &Job::failed, &workspace, &Workspace::warn);
    connect(&workspace.document(), &Document::opened, this, [this] {
        waiting_ = {};
        detected_.reset();
        job_.cancel();
    });
}

std::vector<Event> WarpEvents::events() const {
    if (workspace_.eventFinder().isActive() || !detected_) {
        return workspace_.eventFinder().events();
    }
    return applyEdits(*detected_, workspace_.document().project().edits, workspace_.view().whole(),
                      workspace_.view().sampleRateHz());
}

std::vector<Position> WarpEvents::hits() const {
    std::vector<Position> positions;
    for (const Event& event : events()) {
        if (event.enabled) {
            positions.push_back(event.position);
        }
    }
    return positions;
}

void WarpEvents::want() {
    const SharedSource source = workspace_.document().source();
    if (!source || workspace_.eventFinder().isActive() || detected_ || job_.isBusy()) {
        return;
    }
    job_.start([this, source](const Job::Context& context) {
        const EventLeader leader = eventLeaderFor(nullptr);
        std::vector<Event> all;
        forEachPiece(*source, source->whole(), context.progress(), [&](Range piece) {
            const auto found = leader.method->detectEvents(*source, leader.settings, piece);
            all.insert(all.end(), found.begin(), found.end());
        });
        context.deliver([this, all] { detected_ = all; });
    });
    workspace_.watch(job_, tr("Finding events"));
}

void WarpEvents::whenFound(std::function<void()> use) {
    waiting_ = std::move(use);
    want();
    passOn();
    if (waiting_) {
        workspace_.notify(tr("This will be done once all events are found."));
    }
}

void WarpEvents::passOn() {
    emit changed();
    const EventFinder& finder = workspace_.eventFinder();
    if (waiting_ && !(finder.isActive() ? finder.isSearching() : job_.isBusy())) {
        // A search that was cancelled or failed takes the request with it.
        if (const auto use = std::exchange(waiting_, {}); finder.isActive() || detected_) {
            use();
        }
    }
}

} // namespace selebi
