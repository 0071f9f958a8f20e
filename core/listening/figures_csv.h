#pragma once

#include "core/measure/figures.h"

#include <string>

namespace selebi {

struct CandidateFigures {
    std::string name;
    std::shared_ptr<const Figures> figures; ///< null if it could not be measured
    double renderSeconds = 0;
};

/// A line for each candidate. A figure that is missing is an empty field.
[[nodiscard]] std::string figuresCsv(std::span<const CandidateFigures> candidates,
                                     int sampleRateHz);

} // namespace selebi
