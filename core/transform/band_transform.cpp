#include "core/transform/band_transform.h"

#include "core/simd/kernels.h"

namespace selebi {

BandTransform::BandTransform(const BandLayout& layout)
    : layout_(layout), bins_(layout.bands().size()) {
    for (const BandLayout::Band& band : layout.bands()) {
        transforms_.emplace_back(band.fftSize);
    }
}

void BandTransform::analyse(const AudioBuffer& audio, Position audioStart,
                            std::span<const Frame> frames, Spectra& cells) {
    if (transforms_.size() == 1) {
        transforms_[0].analyse(audio, audioStart, frames[0], cells);
        return;
    }
    cells.resize(audio.channelCount());
    for (std::size_t index = 0; index < transforms_.size(); ++index) {
        const BandLayout::Band& band = layout_.bands()[index];
        transforms_[index].analyse(audio, audioStart, frames[index], bins_[index]);
        for (std::size_t channel = 0; channel < cells.size(); ++channel) {
            cells[channel].resize(layout_.cellCount());
            std::copy_n(bins_[index][channel].begin() + band.firstBin, band.cellCount,
                        cells[channel].begin() + band.firstCell);
        }
    }
}

void BandTransform::synthesise(Spectra& cells, std::span<const Angle> rotation,
                               std::span<const float> amplitude, std::span<const Frame> frames,
                               std::span<AudioBuffer> grains) {
    simd::rotate(rotation, amplitude, cells);
    if (transforms_.size() == 1) {
        transforms_[0].synthesise(cells, frames[0], grains[0]);
        return;
    }
    for (std::size_t index = 0; index < transforms_.size(); ++index) {
        const BandLayout::Band& band = layout_.bands()[index];
        for (std::size_t channel = 0; channel < cells.size(); ++channel) {
            Spectrum& bins = bins_[index][channel];
            std::fill(bins.begin(), bins.end(), Complex());
            std::copy_n(cells[channel].begin() + band.firstCell, band.cellCount,
                        bins.begin() + band.firstBin);
        }
        transforms_[index].synthesise(bins_[index], frames[index], grains[index]);
    }
}

} // namespace selebi
