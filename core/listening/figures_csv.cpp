#include "core/listening/figures_csv.h"

#include "core/files/number_text.h"
#include "core/listening/csv.h"

namespace selebi {

std::string figuresCsv(std::span<const CandidateFigures> candidates, int sampleRateHz) {
    const auto field = [](std::optional<double> value, int decimals) {
        return value ? fixedText(*value, decimals) : std::string();
    };
    std::string csv =
        csvHeading({"candidate", "attack_error_12ms", "attack_error_60ms", "worst_event_s",
                    "pre_echo_db", "spectral_error", "loudness_change_db", "peak_db", "render_s"});
    const Figures none;
    for (const CandidateFigures& candidate : candidates) {
        const Figures& figures = candidate.figures ? *candidate.figures : none;
        std::optional<double> worstSeconds;
        if (!figures.events.empty()) {
            worstSeconds = static_cast<double>(figures.events.front().position) / sampleRateHz;
        }
        csv += csvLine({csvText(candidate.name), field(figures.attackError, 4),
                        field(figures.bodyError, 4), field(worstSeconds, 4),
                        field(figures.preEchoDb, 2), field(figures.spectralError, 4),
                        field(figures.loudnessChangeDb, 2), field(figures.peakDb, 2),
                        candidate.figures ? fixedText(candidate.renderSeconds, 3) : ""});
    }
    return csv;
}

} // namespace selebi
