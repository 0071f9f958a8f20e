#pragma once

#include "core/transform/decimated_band.h"

namespace selebi {

/// One NSDGT for each band of a layout, with the cells of all of them as one spectrum. With a
/// single band the cells are just its bins. Holds scratch, so one for each thread.
class BandTransform {
public:
    explicit BandTransform(const BandLayout& layout);
    /// Transforms each band at the lowest rate that holds it, if `decimates`. Call load() first.
    BandTransform(const BandLayout& layout, bool decimates);

    /// Takes the range that the next frames' windows lie in. `audio` covers decimatedReach() more.
    void load(const AudioBuffer& audio, Position audioStart, Range range);

    /// `frames` has an entry for each band.
    void analyse(const AudioBuffer& audio, Position audioStart, std::span<const Frame> frames,
                 Spectra& cells);

    /// Turns and scales the cells, and makes a grain for each band. Spoils `cells`.
    void synthesise(Spectra& cells, std::span<const Angle> rotation,
                    std::span<const float> amplitude, std::span<const Frame> frames,
                    std::span<AudioBuffer> grains);

    /// Makes a grain for each band from cells that are turned already. Spoils `cells`.
    void synthesise(Spectra& cells, std::span<const Frame> frames, std::span<Grain> grains);

    [[nodiscard]] std::span<const float> window(std::size_t band, const Frame& frame) {
        return transforms_[band].window(frame);
    }
    /// Takes the memory for whatever windows it may be asked for.
    void reserveWindows();

private:
    void synthesiseAtFullRate(Spectra& cells, std::size_t bandIndex, const Frame& frame,
                              AudioBuffer& grain);

    const BandLayout& layout_;
    std::vector<Nsdgt> transforms_;
    std::vector<Spectra> bins_;                           ///< of each band
    std::vector<std::optional<DecimatedBand>> decimated_; ///< of each band
};

} // namespace selebi
