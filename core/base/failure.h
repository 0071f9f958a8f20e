#pragma once

#include "core/base/message.h"

#include <new>

namespace selebi {

/// What to tell the user of any exception.
[[nodiscard]] inline Message messageOf(const std::exception& failure) {
    if (const auto* error = dynamic_cast<const Error*>(&failure)) {
        return error->message();
    }
    if (dynamic_cast<const std::bad_alloc*>(&failure) != nullptr) {
        return {translatable("Core", "There is not enough memory.")};
    }
    return {"%1", {failure.what()}};
}

} // namespace selebi
