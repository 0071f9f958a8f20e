#pragma once

#include "core/base/message.h"
#include "core/base/progress.h"

#include <span>

namespace selebi::cli {

/// Standard error: messages, and on a terminal a progress bar below them.
class Console {
public:
    explicit Console(bool quiet = true);
    ~Console() { clearBar(); }
    Console(const Console&) = delete;
    Console& operator=(const Console&) = delete;

    /// One line, with no control characters, whatever a file's name holds.
    void say(const std::string& text);
    void warn(std::span<const Message> warnings, const std::string& subject = {});

    /// Draws the bar, and throws Cancelled once a DeferredInterrupt is pending.
    [[nodiscard]] Progress progress();

private:
    void clearBar();

    bool showsBar_;
    int shownPercent_ = -1;
};

/// With a question mark for each control character.
[[nodiscard]] std::string printable(std::string text);

} // namespace selebi::cli
