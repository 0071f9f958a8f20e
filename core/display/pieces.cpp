#include "core/display/pieces.h"

#include "core/display/column_cache.h"

namespace selebi {
namespace {

/// Six seconds of stereo at 44.1 kHz.
constexpr Position samplesInPiece = 1 << 19;

template <typename Value>
void appendAll(std::vector<Value>& whole, const std::vector<Value>& piece) {
    whole.insert(whole.end(), piece.begin(), piece.end());
}

} // namespace

double shareOf(Range range, Position position) {
    const auto length = static_cast<double>(std::max<Position>(range.length(), 1));
    return std::clamp(static_cast<double>(position - range.begin) / length, 0.0, 1.0);
}

Position pieceLength(const AudioSource& source) {
    return std::max<Position>(samplesInPiece / std::max(source.channelCount(), 2),
                              source.framesIn(2));
}

void forEachPiece(const AudioSource& source, Range range, const Progress& progress,
                  const std::function<void(Range)>& visit) {
    const Position length = pieceLength(source);
    for (Position begin = range.begin; begin < range.end; begin += length) {
        if (progress) {
            progress(shareOf(range, begin));
        }
        visit(Range{begin, begin + length}.within(range));
    }
}

MethodPlan planInPieces(const Method& method, const StretchJob& job, Range range,
                        const Progress& progress) {
    MethodPlan whole;
    forEachPiece(*job.source, range, progress, [&](Range piece) {
        const MethodPlan plan = method.plan(job, piece);
        for (std::size_t index = 0; index < plan.bands.size(); ++index) {
            if (index < whole.bands.size()) {
                appendAll(whole.bands[index].frames, plan.bands[index].frames);
            } else {
                whole.bands.push_back(plan.bands[index]);
            }
        }
        appendAll(whole.pins, plan.pins);
    });
    // A pin across a join is in both pieces.
    whole.pins.erase(std::unique(whole.pins.begin(), whole.pins.end()), whole.pins.end());
    return whole;
}

OnsetCurve onsetCurveInPieces(const Method& method, const StretchJob& job, Range range,
                              const Progress& progress) {
    OnsetCurve whole;
    forEachPiece(*job.source, range, progress, [&](Range piece) {
        OnsetCurve curve = method.onsetCurve(*job.source, job.settings, piece);
        if (whole.rates.empty()) {
            whole = std::move(curve);
        } else {
            appendAll(whole.rates, curve.rates);
        }
    });
    return whole;
}

CompressionRate compressionRateInPieces(const AudioSource& source,
                                        const DetectionSettings& settings, Range range,
                                        const Progress& progress, ColumnCache* cache) {
    ColumnSupply supply;
    if (cache && cache->canHold(range)) {
        supply = std::bind_front(&ColumnCache::visit, cache);
    }
    CompressionRate whole;
    forEachPiece(source, range, progress, [&](Range piece) {
        const CompressionRate rate = findCompressionRate(source, settings, piece, supply);
        if (whole.ratio.empty()) {
            whole.firstCentre = rate.firstCentre;
            whole.hop = rate.hop;
        }
        appendAll(whole.totalMagnitude, rate.totalMagnitude);
        appendAll(whole.maskedMagnitude, rate.maskedMagnitude);
        appendAll(whole.ratio, rate.ratio);
        appendAll(whole.peaks, rate.peaks);
        appendAll(whole.events, rate.events);
    });
    return whole;
}

} // namespace selebi
