#include "core/display/idle_settings.h"

#include "core/methods/common_parameters.h"

namespace selebi {
namespace {

/// Less would be reported as 0%.
constexpr double leastShareWorthSaying = 0.005;

} // namespace

Idleness idlenessOf(const Rendition& rendition) {
    const Method* method = rendition.method();
    const Range heard = rendition.sourceRange();
    if (method == nullptr || heard.empty()) {
        return {};
    }
    const StretchJob& job = rendition.job();
    Idleness idleness{.needsStretching = method->detectionSettings != nullptr, .largestFactor = 0};
    const auto points = job.timeMap.points();
    for (std::size_t line = 0; line + 1 < points.size(); ++line) {
        const Range part = Range{points[line].source, points[line + 1].source}.within(heard);
        if (const double factor = job.timeMap.factorOfLine(line); !part.empty()) {
            idleness.largestFactor = std::max(idleness.largestFactor, factor);
            idleness.shortenedShare += factor < 1 ? static_cast<double>(part.length()) /
                                                        static_cast<double>(heard.length())
                                                  : 0;
        }
    }

    using enum Idleness::Kind;
    const Parameter* solo = method->findParameter(soloKey);
    if (idleness.largestFactor == 1 && idleness.shortenedShare == 0 &&
        (solo == nullptr || job.settings.getInteger(*solo) == 0)) {
        idleness.kind = Untouched;
    } else if (idleness.needsStretching && idleness.largestFactor <= 1) {
        idleness.kind = Plain;
    } else if (idleness.needsStretching && idleness.shortenedShare >= leastShareWorthSaying) {
        idleness.kind = PartlyPlain;
    }
    for (const Parameter& parameter : method->parameters) {
        const bool setsVocoder =
            parameter.key == parameters::window().key || parameter.key == parameters::phase().key;
        if ((idleness.kind == Untouched && parameter.key != soloKey) ||
            (idleness.kind == Plain && !setsVocoder)) {
            idleness.idleKeys.push_back(parameter.key);
        }
    }
    return idleness;
}

} // namespace selebi
