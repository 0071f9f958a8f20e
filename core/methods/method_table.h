#pragma once

#include "core/methods/method.h"

namespace selebi {

/// Every method, in the order in which they are offered.
[[nodiscard]] std::span<const Method> allMethods();

/// Throws Error, listing the methods, if there is none with this id.
[[nodiscard]] const Method& methodById(std::string_view id);

/// The method that the command line uses unless told otherwise.
[[nodiscard]] const Method& defaultMethod();

} // namespace selebi
