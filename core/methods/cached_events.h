#pragma once

#include "core/analysis/event_cache.h"
#include "core/methods/method.h"

namespace selebi {

/// The events of a job, from a method's own Method::detectEvents.
[[nodiscard]] inline std::shared_ptr<EventCache>
cachedEvents(const StretchJob& job, const decltype(Method::detectEvents)& detect) {
    return std::make_shared<EventCache>(
        [source = job.guideOrSource(), settings = job.settings, detect](Range range) {
            return detect(*source, settings, range);
        },
        job.edits, job.source->sampleRateHz());
}

} // namespace selebi
