#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace selebi {

/// A finite number, in any locale: with a decimal point or comma, a sign, an exponent, blanks
/// around it or full-width digits. Nothing if the text holds anything else.
[[nodiscard]] std::optional<double> parseNumber(std::string_view text);

/// Throws Error, which names `what` and the allowed range, unless the text is such a number.
[[nodiscard]] double numberWithin(std::string_view text, double least, double most,
                                  const std::string& what);

/// Seconds, as "90.5", "90.5 s", "250 ms", "1:30.5" or "0:01:30.5".
[[nodiscard]] std::optional<double> parseSeconds(std::string_view text);

/// With so many decimals, and a decimal point in any locale.
[[nodiscard]] std::string fixedText(double value, int decimals);

} // namespace selebi
