#pragma once

#include "core/transform/band_layout.h"
#include "core/transform/decimator.h"
#include "core/transform/nsdgt.h"
#include "core/transform/overlap_add.h"

#include <optional>

namespace selebi {

/// The lowest rate at which a band can be transformed, or nothing if that is the full one.
[[nodiscard]] std::optional<Decimator> decimatorFor(const BandLayout& layout,
                                                    std::size_t bandIndex);
/// How much further than its window a frame of that band reaches, in the source and in the output.
[[nodiscard]] int decimatedReach(const BandLayout& layout, std::size_t bandIndex);

/// The windowed samples of one frame in one band, at that band's rate.
struct Grain {
    AudioBuffer samples;
    Position start = 0;
    std::vector<float> window; ///< empty for the frame's own
};

/// The NSDGT of one band at a lower rate. Its cells are those that the full rate would give:
/// windows and phases refer to the frame's true centre, which mostly lies between two samples.
/// Holds scratch, so one for each thread.
class DecimatedBand {
public:
    DecimatedBand(const BandLayout::Band& band, Decimator decimator);

    /// Takes the range that analyse() will be asked about. `audio` covers decimatedReach() more.
    void load(const AudioBuffer& audio, Position audioStart, Range range);
    /// Sets this band's part of the cells.
    void analyse(const Frame& frame, Spectra& cells);
    void synthesise(const Spectra& cells, const Frame& frame, Grain& grain);

private:
    /// The frame at the lower rate, with its window, if its true centre is at `centre`.
    Frame lowered(const Frame& frame, Position centre, std::vector<float>& window) const;
    [[nodiscard]] std::span<const Complex> turnsFor(const Spectrum& table, Position centre) const;

    BandLayout::Band band_;
    Decimator decimator_;
    Nsdgt transform_;
    Spectrum towardCentre_; ///< a factor for each cell, for each place that a centre can have
    Spectrum fromCentre_;
    AudioBuffer low_;
    Position lowStart_ = 0;
    Spectra bins_;
    std::vector<float> window_;
};

/// Overlap-add for the grains of one band, which gives them back at the full rate.
class BandSum {
public:
    BandSum(int channelCount, Position outputStart, std::optional<Decimator> decimator);

    /// Goes on where another has got to. Threads that take turns at one sum do so, each in its own
    /// memory, since moving all of it between their caches costs more than adding does.
    void continueFrom(const BandSum& other);

    void add(const Grain& grain, std::span<const float> window);
    /// Adds the next frames to `block`. No grain added later may come within decimatedReach() of
    /// them.
    void take(AudioBuffer& block);

    [[nodiscard]] Position position() const { return position_; }

    /// Takes all the memory needed for blocks up to a length, and for grains that end no more than
    /// `ahead` after position().
    void reserve(Position longestBlock, Position ahead);

private:
    std::optional<Decimator> decimator_;
    Position position_;
    OverlapAdd sum_;
    AudioBuffer low_; ///< the last that sum_ gave, which the filter needs again
    AudioBuffer fresh_;
    AudioBuffer joined_;
};

} // namespace selebi
