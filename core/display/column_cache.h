#pragma once

#include "core/analysis/percussive_mask.h"

#include <deque>

namespace selebi {

/// A PercussiveColumn that owns its bins.
class KeptColumn {
public:
    explicit KeptColumn(const PercussiveColumn& column)
        : centre_(column.centre), referenceMagnitude_(column.referenceMagnitude),
          magnitude_(column.magnitude.begin(), column.magnitude.end()),
          mpd_(column.mpd.begin(), column.mpd.end()) {}

    [[nodiscard]] PercussiveColumn column() const {
        return {centre_, magnitude_, mpd_, referenceMagnitude_};
    }

private:
    Position centre_;
    float referenceMagnitude_;
    std::vector<float> magnitude_;
    std::vector<float> mpd_;
};

/// Every detection frame around the view, in at most 100 MB. A new threshold so needs no
/// transform, and scrolling only those of the part that comes into view. For one thread at a time.
class ColumnCache {
public:
    ColumnCache(SharedSource source, int windowLength);

    [[nodiscard]] int windowLength() const { return windowLength_; }
    /// Whether a range and the margins of its analysis fit. A longer one gains nothing.
    [[nodiscard]] bool canHold(Range range) const;

    /// As visitPercussiveColumns().
    void visit(Range range, const std::function<void(const PercussiveColumn&)>& visitor);

private:
    [[nodiscard]] std::vector<KeptColumn> analyse(Range hops) const;

    SharedSource source_;
    int windowLength_;
    Position hop_;
    Position mostColumns_;
    Range held_; ///< in hops
    std::deque<KeptColumn> columns_;
};

} // namespace selebi
