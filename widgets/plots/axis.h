#pragma once

#include "core/display/frequency_axis.h"

#include <QMap>
#include <QString>

namespace selebi {

/// A range of values and the labels along it.
struct Axis {
    double lower = 0;
    double upper = 1;
    QMap<double, QString> ticks;
    QString title; ///< what it measures, and the unit on a second line; for exported plots
};

/// Round numbers, as many as can be read along `pixels`.
[[nodiscard]] Axis numberAxis(double lower, double upper, int pixels);
/// In seconds.
[[nodiscard]] Axis timeAxis(double lower, double upper, int pixels);
/// Of such an axis that ends at `upper`: "min:s" or "h:min:s".
[[nodiscard]] QString timeUnit(double upper);
/// From 0 to 1, labelled in hertz.
[[nodiscard]] Axis hertzAxis(const FrequencyAxis& frequencies, int pixels);
/// Likewise labelled with notes: every semitone where there is room, or else fewer.
[[nodiscard]] Axis noteAxis(const FrequencyAxis& frequencies, int pixels);

} // namespace selebi
