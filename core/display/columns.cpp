#include "core/display/columns.h"

namespace selebi {

Columns Columns::over(Range range, int count, const std::function<double(double)>& toAudio) {
    count = std::max(count, 1);
    Columns columns{range, std::vector<double>(count + 1)};
    for (int index = 0; index <= count; ++index) {
        const double source =
            static_cast<double>(range.begin) + static_cast<double>(range.length()) * index / count;
        columns.edges[index] = toAudio ? toAudio(source) : source;
    }
    return columns;
}

Range Columns::covering(double begin, double end) const {
    const auto holding = [&](double position) -> Position {
        return std::upper_bound(edges.begin(), edges.end(), position) - edges.begin() - 1;
    };
    const auto firstCentredFrom = [&](double position) {
        const Position index = std::clamp<Position>(holding(position), 0, count() - 1);
        return (edges[index] + edges[index + 1]) / 2 < position ? index + 1 : index;
    };
    const Range centred{firstCentredFrom(begin), firstCentredFrom(end)};
    const Position middle = holding((begin + end) / 2);
    return centred.empty() ? Range{middle, middle + 1}.within({0, count()}) : centred;
}

} // namespace selebi
