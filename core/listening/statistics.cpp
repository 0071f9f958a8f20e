#include "core/listening/statistics.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

namespace selebi {

namespace {

/// P(|T| < √freedom · tan(angle)) (Abramowitz and Stegun, 26.7.3 and 26.7.4).
double shareWithin(double angle, int freedom) {
    const bool odd = freedom % 2 == 1;
    const double cosine = std::cos(angle);
    double term = odd ? cosine : 1;
    double sum = 0;
    for (int power = odd ? 1 : 0; power <= freedom - 2; power += 2) {
        sum += term;
        term *= cosine * cosine * (power + 1) / (power + 2);
    }
    return odd ? (angle + std::sin(angle) * sum) * 2 / std::numbers::pi : std::sin(angle) * sum;
}

double studentT95(int freedom) {
    double low = 0;
    double high = std::numbers::pi / 2;
    for (int step = 0; step < 50; ++step) {
        const double middle = (low + high) / 2;
        (shareWithin(middle, freedom) < 0.95 ? low : high) = middle;
    }
    return std::sqrt(freedom) * std::tan(low);
}

} // namespace

Estimate estimateOf(std::span<const double> values) {
    Estimate estimate{.count = static_cast<int>(values.size())};
    estimate.mean = std::reduce(values.begin(), values.end()) / std::max(1, estimate.count);
    if (estimate.count > 1) {
        double squares = 0;
        for (const double value : values) {
            squares += (value - estimate.mean) * (value - estimate.mean);
        }
        const int freedom = estimate.count - 1;
        estimate.margin = studentT95(freedom) * std::sqrt(squares / freedom / estimate.count);
    }
    return estimate;
}

double binomialPValue(int correct, int trials) {
    double logChance = -trials * std::numbers::ln2; // of exactly `right`
    double sum = 0;
    for (int right = trials; right >= std::max(0, correct); --right) {
        sum += std::exp(logChance);
        logChance += std::log(static_cast<double>(right) / (trials - right + 1));
    }
    return std::min(sum, 1.0);
}

} // namespace selebi
