#include "app/cli/console.h"

#include "core/platform/terminal.h"

#include <algorithm>

namespace selebi::cli {
namespace {

constexpr int barWidth = 40;

} // namespace

Console::Console(bool quiet) : showsBar_(!quiet && isTerminal(stderr)) {}

void Console::say(const std::string& text) {
    clearBar();
    std::fprintf(stderr, "selebi-cli: %s\n", printable(text).c_str());
}

void Console::warn(std::span<const Message> warnings, const std::string& subject) {
    for (const Message& warning : warnings) {
        say("warning: " + (subject.empty() ? "" : subject + ": ") + warning.text());
    }
}

Progress Console::progress() {
    return [this](double share) {
        if (DeferredInterrupt::isPending()) {
            clearBar();
            throw Cancelled();
        }
        const int percent = std::clamp(static_cast<int>(share * 100), 0, 100);
        if (showsBar_ && percent != shownPercent_) {
            shownPercent_ = percent;
            std::string bar(percent * barWidth / 100, '#');
            bar.resize(barWidth, '-');
            std::fprintf(stderr, "\r[%s] %3d%%", bar.c_str(), percent);
        }
    };
}

void Console::clearBar() {
    if (shownPercent_ >= 0) {
        std::fprintf(stderr, "\r%*s\r", barWidth + 7, "");
        shownPercent_ = -1;
    }
}

std::string printable(std::string text) {
    std::ranges::replace_if(
        text, [](unsigned char letter) { return letter < ' ' || letter == 127; }, '?');
    return text;
}

} // namespace selebi::cli
