#include "widgets/plots/axis.h"

#include "widgets/plots/notes.h"
#include "widgets/style/text.h"

#include <QCoreApplication>
#include <QLocale>

namespace selebi {
namespace {

constexpr double pixelsBetweenNumbers = 18;
/// More would only crowd a plot that fills the window.
constexpr double mostNumbers = 16;
constexpr double pixelsBetweenTimes = 76;
/// Rounding may make a step 2.5 times as long, and a narrow plot needs two labels to have a scale.
constexpr double fewestTimeSteps = 6;
/// A label nearer to an end would be cut off, or run into the lane's title.
constexpr double pixelsAtEnds = 4;
constexpr double pixelsBetweenNotes = 13;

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

/// Round numbers in steps that widen upward, for a logarithmic axis with room for many.
QList<double> wideningSteps(const FrequencyAxis& frequencies, int pixels) {
    const double leastRatio =
        frequencies.hzAt(1.5 * pixelsBetweenNumbers / pixels) / frequencies.bottomHz();
    QList<double> steps;
    double hz = frequencies.bottomHz();
    while (hz < frequencies.highestHz) {
        // Twice, since rounding up may lead to where the steps are wider.
        for (int pass = 0; pass < 2; ++pass) {
            const double step = std::max(roundStep(hz * (leastRatio - 1)), 1.0);
            hz = step * std::ceil(hz / step);
        }
        steps.append(hz);
        hz *= std::sqrt(leastRatio);
    }
    return steps;
}

QList<double> roundFrequencies(const FrequencyAxis& frequencies, int pixels) {
    if (!frequencies.logarithmic) {
        return numberAxis(frequencies.bottomHz(), frequencies.highestHz, pixels).ticks.keys();
    }
    const double numbersInDecade =
        pixels * (frequencies.heightOf(1000) - frequencies.heightOf(100)) / pixelsBetweenNumbers;
    if (numbersInDecade >= 18) {
        return wideningSteps(frequencies, pixels);
    }
    const QList<double> digits = numbersInDecade >= 7     ? QList<double>{1, 1.5, 2, 3, 5, 7}
                                 : numbersInDecade >= 2.6 ? QList<double>{1, 2, 5}
                                 : numbersInDecade >= 1.7 ? QList<double>{1, 3}
                                                          : QList<double>{1};
    QList<double> wanted;
    for (int power = 1; power <= 5; ++power) {
        for (const double digit : digits) {
            wanted.append(digit * std::pow(10, power));
        }
    }
    return wanted;
}

bool isClearOfEnds(double height, int pixels) {
    return std::min(height, 1 - height) * pixels >= pixelsAtEnds;
}

} // namespace

Axis numberAxis(double lower, double upper, int pixels) {
    const double count = std::min(std::max(pixels, 1) / pixelsBetweenNumbers, mostNumbers);
    const double step = roundStep((upper - lower) / count);
    return steppedAxis(lower, upper, step, decimalText);
}

Axis timeAxis(double lower, double upper, int pixels) {
    const double count = std::max(pixels / pixelsBetweenTimes, fewestTimeSteps);
    const double least = std::max((upper - lower) / count, 1e-6);
    double step = roundStep(least);
    if (least > 10) {
        step = 3600 * roundStep(std::max(least / 3600, 1.0));
        for (const double clockStep : {1800, 900, 600, 300, 120, 60, 30, 15}) {
            step = clockStep >= least ? clockStep : step;
        }
    }
    return steppedAxis(lower, upper, step, timeText);
}

QString timeUnit(double upper) {
    return upper < 3600 ? "min:s" : "h:min:s";
}

Axis hertzAxis(const FrequencyAxis& frequencies, int pixels) {
    Axis axis{.title = QCoreApplication::translate("Axis", "Frequency\n(Hz)")};
    for (const double hz : roundFrequencies(frequencies, std::max(pixels, 1))) {
        if (const double height = frequencies.heightOf(hz); isClearOfEnds(height, pixels)) {
            axis.ticks[height] = shortHertz(hz);
        }
    }
    return axis;
}

Axis noteAxis(const FrequencyAxis& frequencies, int pixels) {
    Axis axis{.title = QCoreApplication::translate("Axis", "Pitch\n(A4 = 440 Hz)")};
    const Range notes = notesOn(frequencies);
    // Each kind of note is labelled only where all of its kind have room, so that the labels keep
    // a pattern. On a linear axis that room grows upward.
    struct Kind {
        int period;
        std::vector<int> places;
        int semitonesApart;
    };
    static const Kind kinds[] = {{36, {24}, 36},  {24, {12}, 24},     {12, {0}, 12},
                                 {12, {0, 7}, 5}, {12, {0, 4, 7}, 3}, {12, {0, 2, 4, 7, 9}, 2},
                                 {1, {0}, 1}};
    double lastPixel = -pixelsBetweenNotes;
    for (Position note = notes.begin; note < notes.end; ++note) {
        const auto heightAt = [&](int offset) {
            return frequencies.heightOf(hzOfNote(static_cast<double>(note + offset)));
        };
        const auto finest =
            std::find_if(std::rbegin(kinds), std::rend(kinds), [&](const Kind& kind) {
                return (heightAt(0) - heightAt(-kind.semitonesApart)) * pixels >=
                       pixelsBetweenNotes;
            });
        if (finest != std::rend(kinds) &&
            std::ranges::count(finest->places, note % finest->period) > 0 &&
            isClearOfEnds(heightAt(0), pixels) &&
            heightAt(0) * pixels - lastPixel >= pixelsBetweenNotes) {
            axis.ticks[heightAt(0)] = noteName(note);
            lastPixel = heightAt(0) * pixels;
        }
    }
    return axis;
}

} // namespace selebi
