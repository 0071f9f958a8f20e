#pragma once

namespace selebi {

/// A voice or wind instrument that sounds alone, at one moment.
struct LoneVoice {
    float periodFrames = 0;
    float certainty = 0; ///< 0 to 1: that it sounds just now, at this period
    float nearness = 0;  ///< 0 to 1: that one whose pitch moves sounds now, or within a syllable

    bool operator==(const LoneVoice&) const = default;
};

} // namespace selebi
