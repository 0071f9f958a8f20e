#pragma once

#include <exception>
#include <functional>

namespace selebi {

/// Thrown by a callback to abandon the work that called it.
class Cancelled : public std::exception {
public:
    [[nodiscard]] const char* what() const noexcept override { return "Cancelled"; }
};

/// Told the share of the work that is done, from 0 to 1. May be empty; may throw Cancelled.
using Progress = std::function<void(double)>;

} // namespace selebi
