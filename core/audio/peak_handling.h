#pragma once

namespace selebi {

/// What becomes of peaks that a file cannot hold. A stretch raises those of a master by some dB.
enum class PeakHandling {
    Lower, ///< turns the whole file down
    Limit, ///< turns down only the moments around them
    Clip   ///< cuts them off
};

} // namespace selebi
