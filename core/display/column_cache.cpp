#include "core/display/column_cache.h"

namespace selebi {
namespace {

constexpr Position mostBinsCached = 12'000'000;

} // namespace

ColumnCache::ColumnCache(SharedSource source, int windowLength)
    : source_(std::move(source)), windowLength_(windowLength), hop_(detectionHop(windowLength)),
      mostColumns_(mostBinsCached / (windowLength / 2 + 1)) {}

bool ColumnCache::canHold(Range range) const {
    return range.length() / hop_ <= mostColumns_ * 9 / 10;
}

std::vector<KeptColumn> ColumnCache::analyse(Range hops) const {
    std::vector<KeptColumn> columns;
    visitPercussiveColumns(*source_, windowLength_, {hops.begin * hop_, hops.end * hop_},
                           [&](const PercussiveColumn& column) { columns.emplace_back(column); });
    return columns;
}

void ColumnCache::visit(Range range, const std::function<void(const PercussiveColumn&)>& visitor) {
    const Range wanted{ceilDivide(range.begin, hop_), ceilDivide(range.end, hop_)};
    if (wanted.end < held_.begin || wanted.begin > held_.end) {
        columns_.clear();
        held_ = {wanted.begin, wanted.begin};
    }
    std::vector<KeptColumn> before = analyse({wanted.begin, held_.begin});
    std::vector<KeptColumn> after = analyse({held_.end, wanted.end});
    std::move(before.rbegin(), before.rend(), std::front_inserter(columns_));
    std::move(after.begin(), after.end(), std::back_inserter(columns_));
    held_ = {held_.begin - std::ssize(before), held_.end + std::ssize(after)};

    for (Position index = wanted.begin; index < wanted.end; ++index) {
        visitor(columns_[index - held_.begin].column());
    }
    while (held_.length() > mostColumns_) {
        if (wanted.begin - held_.begin > held_.end - wanted.end) {
            columns_.pop_front();
            ++held_.begin;
        } else {
            columns_.pop_back();
            --held_.end;
        }
    }
}

} // namespace selebi
