#include "widgets/plots/axis.h"

#include "widgets/style/text.h"

#include <QLocale>

namespace selebi {
namespace {

constexpr double pixelsBetweenNumbers = 18;
constexpr double pixelsBetweenTimes = 76;
/// A label nearer to an end would be cut off, or run into the lane's title.
constexpr double pixelsAtEnds = 4;

/// The first of 1, 2, 5, 10, 20... times a power of ten that is at least `least`.
double roundStep(double least) {
    const double power = std::pow(10, std::floor(std::log10(least)));
    for (const double digit : {1, 2, 5}) {
        if (digit * power >= least) {
            return digit * power;
        }
    }
    return 10 * power;
}

int decimalsOf(double step) {
    return std::max(0, static_cast<int>(std::ceil(-std::log10(step) - 1e-6)));
}

template <typename Label>
Axis steppedAxis(double lower, double upper, double step, Label label) {
    Axis axis{lower, upper, {}};
    for (auto index = std::llround(std::ceil(lower / step));
         static_cast<double>(index) * step <= upper; ++index) {
        const double value = static_cast<double>(index) * step;
        axis.ticks[value] = label(value, decimalsOf(step));
    }
    return axis;
}

QString shortHertz(double hz) {
    return hz < 1000 ? QString::number(hz) : QLocale().toString(hz / 1000) + 'k';
}

} // namespace

Axis numberAxis(double lower, double upper, int pixels) {
    const double step = roundStep((upper - lower) * pixelsBetweenNumbers / std::max(pixels, 1));
    return steppedAxis(lower, upper, step, decimalText);
}

Axis timeAxis(double lower, double upper, int pixels) {
    const double least = std::max((upper - lower) * pixelsBetweenTimes / std::max(pixels, 1), 1e-6);
    double step = roundStep(least);
    if (least > 10) {
        step = 3600 * roundStep(std::max(least / 3600, 1.0));
        for (const double clockStep : {1800, 900, 600, 300, 120, 60, 30, 15}) {
            step = clockStep >= least ? clockStep : step;
        }
    }
    return steppedAxis(lower, upper, step, timeText);
}

Axis hertzAxis(const FrequencyAxis& frequencies, int pixels) {
    QList<double> wanted = numberAxis(0, frequencies.highestHz, pixels).ticks.keys();
    if (frequencies.logarithmic) {
        const double perDecade = pixels * (frequencies.heightOf(1000) - frequencies.heightOf(100));
        const QList<double> digits = perDecade >= 2.6 * pixelsBetweenNumbers
                                         ? QList<double>{1, 2, 5}
                                     : perDecade >= 1.7 * pixelsBetweenNumbers ? QList<double>{1, 3}
                                                                               : QList<double>{1};
        wanted.clear();
        for (int power = 1; power <= 5; ++power) {
            for (const double digit : digits) {
                wanted.append(digit * std::pow(10, power));
            }
        }
    }
    Axis axis;
    for (const double hz : wanted) {
        const double height = frequencies.heightOf(hz);
        if (std::min(height, 1 - height) * pixels >= pixelsAtEnds) {
            axis.ticks[height] = shortHertz(hz);
        }
    }
    return axis;
}

} // namespace selebi
