#pragma once

#include "core/methods/method.h"

namespace selebi {

/// Whose events stand for the hits, for a tool that needs some whichever method is chosen.
struct EventLeader {
    const Method* method = nullptr; ///< follows events
    Settings settings;
};

/// The method with its settings, if it follows events. For any other, and for none, it is SELEBI
/// with its defaults.
[[nodiscard]] EventLeader eventLeaderFor(const Method* method, const Settings& settings = {});

} // namespace selebi
