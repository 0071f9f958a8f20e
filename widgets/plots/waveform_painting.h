#pragma once

#include "core/display/peak_cache.h"
#include "widgets/plots/lane.h"

#include <QImage>

namespace selebi {

/// Fills `area`, which spans the waveform's range, with `limit` at its top.
void paintWaveform(QPainter& painter, const QRectF& area, const Waveform& waveform, double limit,
                   const QColor& colour);

/// The same as an opaque image, with a pixel for each column. For a tall waveform that is several
/// times quicker, since it is filled along its rows and nothing is blended.
[[nodiscard]] QImage waveformImage(const Waveform& waveform, int height, double limit,
                                   const QColor& colour, const QColor& background);

/// Where a range of the source lies in a lane, from its top to its bottom.
[[nodiscard]] QRectF areaOf(const Lane& lane, Range range);

/// With room for a waveform that peaks at `peak`, however quiet.
[[nodiscard]] Axis amplitudeAxis(double peak, int pixels);
/// The level of the column at a position.
[[nodiscard]] QString levelText(const Waveform& waveform, double position);

} // namespace selebi
