#pragma once

#include "core/methods/method.h"

namespace selebi {

using JobStarter =
    std::function<std::unique_ptr<AudioStream>(const StretchJob&, Position outputStart)>;

/// Stretches the channels of a job together, unless they have nothing in common. Each then has its
/// own events and its own rotation, so that neither disturbs the other.
[[nodiscard]] std::unique_ptr<AudioStream>
startWithChannelsApart(const StretchJob& job, const JobStarter& start, Position outputStart);

} // namespace selebi
