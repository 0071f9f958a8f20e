#pragma once

#include "core/base/message.h"

#include <QString>

namespace selebi {

/// The translation of text that the core marked translatable().
[[nodiscard]] QString coreText(const char* text);
[[nodiscard]] QString messageText(const Message& message);
/// Translated if it is an Error.
[[nodiscard]] QString errorText(const std::exception& error);

/// "1:02.500", with hours only where there are some.
[[nodiscard]] QString timeText(double seconds, int decimals = 3);
/// In the user's locale, with a true minus sign.
[[nodiscard]] QString decimalText(double value, int decimals);
/// "440 Hz" or "2.5 kHz".
[[nodiscard]] QString frequencyText(double hz);

/// A tooltip that wraps, and shows any markup in the text as it is.
[[nodiscard]] QString plainToolTip(const QString& text);
/// For a menu or a button, where & would mark a shortcut.
[[nodiscard]] QString withoutMnemonics(QString text);

} // namespace selebi
