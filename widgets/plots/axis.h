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
};

/// Round numbers, as many as can be read along `pixels`.
[[nodiscard]] Axis numberAxis(double lower, double upper, int pixels);
/// In seconds.
[[nodiscard]] Axis timeAxis(double lower, double upper, int pixels);
/// From 0 to 1, labelled in hertz.
[[nodiscard]] Axis hertzAxis(const FrequencyAxis& frequencies, int pixels);

} // namespace selebi
