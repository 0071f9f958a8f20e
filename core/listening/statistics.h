#pragma once

#include <optional>
#include <span>

namespace selebi {

struct Estimate {
    int count = 0;
    double mean = 0;
    /// Half of the 95% confidence interval of the mean, by Student's t. Needs two values.
    std::optional<double> margin;
};

[[nodiscard]] Estimate estimateOf(std::span<const double> values);

/// The chance of at least that many right answers by tossing a coin: a one-sided p-value.
[[nodiscard]] double binomialPValue(int correct, int trials);

} // namespace selebi
