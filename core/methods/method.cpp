#include "core/methods/method.h"

namespace selebi {

const Parameter* Method::findParameter(std::string_view key) const {
    const auto found = std::find_if(parameters.begin(), parameters.end(),
                                    [&](const Parameter& each) { return each.key == key; });
    return found == parameters.end() ? nullptr : &*found;
}

std::vector<Event> findEvents(const Method& method, const StretchJob& job, Range range) {
    if (!method.detectEvents) {
        return {};
    }
    return applyEdits(method.detectEvents(*job.guideOrSource(), job.settings, range), job.edits,
                      range, job.source->sampleRateHz());
}

} // namespace selebi
