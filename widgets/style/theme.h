#pragma once

#include <QColor>
#include <QFont>
#include <QIcon>

#include <array>

namespace selebi {

/// Every colour that is not in a colour map.
struct Theme {
    bool dark = true;
    QColor window; ///< around the plots
    QColor panel;  ///< bars and docks
    QColor raised; ///< buttons
    QColor plot;   ///< behind data, and in fields
    QColor border;
    QColor grid;
    QColor text;
    QColor dimText;
    QColor accent; ///< the selection, and whatever is switched on
    QColor source;
    QColor result;
    QColor hop;
    QColor event;
    QColor userEvent;
    QColor warning;
    std::array<QColor, 3> series; ///< red, green and blue, as in the paper's Fig. 8
};

[[nodiscard]] const Theme& theme();
/// Restyles the whole application.
void applyTheme(bool dark);

[[nodiscard]] QColor withAlpha(QColor colour, double alpha);
/// For tick labels and legends.
[[nodiscard]] QFont smallFont();
/// resources/icons/NAME.svg, in the text colour of whichever theme is on when it is drawn.
[[nodiscard]] QIcon themedIcon(const QString& name);

} // namespace selebi
