#pragma once

#include "core/base/progress.h"
#include "core/methods/method.h"

namespace selebi {

class ColumnCache;

// A method's analysis cannot be interrupted, so long ranges are put together from short pieces,
// with a call to `progress` before each.

/// How far into a range a position lies, from 0 to 1.
[[nodiscard]] double shareOf(Range range, Position position);

/// The longest piece: quick enough to abandon, and long enough that its margins cost little.
[[nodiscard]] Position pieceLength(const AudioSource& source);

void forEachPiece(const AudioSource& source, Range range, const Progress& progress,
                  const std::function<void(Range)>& visit);

[[nodiscard]] MethodPlan planInPieces(const Method& method, const StretchJob& job, Range range,
                                      const Progress& progress = {});

[[nodiscard]] OnsetCurve onsetCurveInPieces(const Method& method, const StretchJob& job,
                                            Range range, const Progress& progress = {});

/// A cache, of this source and window length, is used if it can hold the range.
[[nodiscard]] CompressionRate compressionRateInPieces(const AudioSource& source,
                                                      const DetectionSettings& settings,
                                                      Range range, const Progress& progress = {},
                                                      ColumnCache* cache = nullptr);

} // namespace selebi
