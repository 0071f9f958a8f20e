#pragma once

#include "app/cli/options.h"
#include "core/files/number_text.h"

namespace selebi::cli {

[[nodiscard]] inline double numberOf(const Given& given, double least, double most) {
    return numberWithin(given.value, least, most, given.option);
}

template <auto Member>
void switchOn(Request& request, const Given& /*given*/) {
    request.*Member = true;
}

} // namespace selebi::cli
