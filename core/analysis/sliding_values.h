#pragma once

#include "core/base/range.h"

#include <span>
#include <vector>

namespace selebi {

/// A value for each frame of a range that mostly moves forward, so that each is worked out once.
template <typename Value>
class SlidingValues {
public:
    /// `append(Range, std::vector<Value>&)` adds those that are not held yet. Earlier ones are
    /// dropped, and the memory is used again.
    template <typename Append>
    std::span<const Value> in(Range frames, const Append& append) {
        if (frames.begin < held_.begin || frames.begin > held_.end) {
            values_.clear();
            held_ = {frames.begin, frames.begin};
        }
        values_.erase(values_.begin(), values_.begin() + (frames.begin - held_.begin));
        held_.begin = frames.begin;
        if (frames.end > held_.end) {
            append(Range{held_.end, frames.end}, values_);
            held_.end = frames.end;
        }
        return std::span(values_).first(frames.length());
    }

    void forget() {
        values_.clear();
        held_ = {};
    }

private:
    Range held_;
    std::vector<Value> values_;
};

} // namespace selebi
