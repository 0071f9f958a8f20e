#pragma once

#include <functional>

class QMenu;

namespace selebi {

/// Loads our translations and Qt's own, in the chosen language or else the system's. Call it
/// before any window is made.
void installTranslations();

/// Fills a menu with the languages. A choice is remembered, and `chosen` is then called.
void offerLanguages(QMenu& menu, const std::function<void()>& chosen);

} // namespace selebi
