#pragma once

#include <QString>

class QLabel;

namespace selebi {

/// As makeLabel(), and it wraps.
[[nodiscard]] QLabel* makeNote(const char* role = nullptr, const QString& text = {});

/// "×2" or "×1.25".
[[nodiscard]] QString timesText(double factor);

/// "0.038", or "< 0.001".
[[nodiscard]] QString pValueText(double pValue);

} // namespace selebi
