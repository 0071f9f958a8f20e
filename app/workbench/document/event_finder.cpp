#include "app/workbench/document/event_finder.h"

#include "core/display/pieces.h"

namespace selebi {
namespace {

/// While a threshold is dragged, the ratio plot supplies the visible events.
constexpr int tuningDelayMs = 300;

auto firstFrom(const std::vector<Event>& events, Position position) {
    return std::partition_point(events.begin(), events.end(),
                                [&](const Event& event) { return event.position < position; });
}

} // namespace

EventFinder::EventFinder(const Document& document, const ViewState& view, QObject* parent)
    : QObject(parent), document_(document), view_(view) {
    connect(&document, &Document::changed, this, &EventFinder::refresh);
    connect(&job_, &Job::idle, this, &EventFinder::changed);
}

const Event* EventFinder::find(std::optional<Position> position) const {
    const auto found = firstFrom(events_, position.value_or(0));
    return found != events_.end() && found->position == position ? &*found : nullptr;
}

void EventFinder::refresh() {
    const SharedRendition analysed = document_.analysed();
    Wanted wanted;
    if (analysed && analysed->method()->detectEvents) {
        wanted = {document_.source(), analysed->method(), {}, {}};
        if (const auto& detectionOf = wanted.method->detectionSettings) {
            wanted.detection = detectionOf(analysed->job().settings, analysed->sampleRateHz());
        } else {
            wanted.settings = analysed->job().settings;
        }
    }
    const Wanted before = std::exchange(wanted_, wanted);
    const bool editsChanged = std::exchange(edits_, document_.project().edits) != edits_;
    if (before != wanted_) {
        const bool isTuning = before.source == wanted_.source && before.method == wanted_.method;
        if (!isTuning) {
            detected_.clear();
            events_.clear();
            job_.cancel();
        }
        if (isActive()) {
            search(analysed->job().settings, isTuning);
        }
    }
    if (editsChanged || before != wanted_) {
        applyEditsAnew();
    }
}

void EventFinder::search(const Settings& settings, bool isTuning) {
    const Range whole = wanted_.source->whole();
    const Position first = view_.visible().within(whole).begin;
    Job::Work work = [this, wanted = wanted_, settings, whole, first](const Job::Context& context) {
        for (const Range part : {Range{first, whole.end}, Range{0, first}}) {
            forEachPiece(*wanted.source, part, context.progress(), [&](Range piece) {
                context.deliver([this, piece,
                                 found = wanted.method->detectEvents(
                                     *wanted.source, settings, piece)] { take(piece, found); });
            });
        }
    };
    if (isTuning && wanted_.detection) {
        job_.start(std::move(work), tuningDelayMs);
    } else {
        job_.follow(std::move(work));
    }
}

void EventFinder::take(Range range, const std::vector<Event>& detected) {
    const auto first = firstFrom(detected_, range.begin);
    const auto last = firstFrom(detected_, range.end);
    if (!std::equal(first, last, detected.begin(), detected.end())) {
        detected_.insert(detected_.erase(first, last), detected.begin(), detected.end());
        applyEditsAnew();
    }
}

void EventFinder::applyEditsAnew() {
    events_ = isActive() ? applyEdits(detected_, edits_, wanted_.source->whole(),
                                      wanted_.source->sampleRateHz())
                         : std::vector<Event>();
    emit changed();
}

} // namespace selebi
