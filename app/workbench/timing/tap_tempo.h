#pragma once

#include <optional>
#include <vector>

namespace selebi {

/// People tap some tens of milliseconds off the hit that they mean.
constexpr double tapReachSeconds = 0.06;

/// A steady beat from the moments at which someone taps along.
class TapTempo {
public:
    struct Beat {
        double bpm = 0;
        double firstSeconds = 0; ///< where the first tap would be, had it been in time
    };

    /// The beat of the taps so far, from the third on. A pause, or a step back, starts anew.
    std::optional<Beat> tap(double seconds);
    void reset() { taps_.clear(); }

private:
    std::vector<double> taps_;
};

} // namespace selebi
