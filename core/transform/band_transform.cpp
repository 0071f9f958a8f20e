#include "core/transform/band_transform.h"

#include "core/simd/kernels.h"

namespace selebi {

BandTransform::BandTransform(const BandLayout& layout) : BandTransform(layout, false) {}

BandTransform::BandTransform(const BandLayout& layout, bool decimates)
    : layout_(layout), bins_(layout.bands().size()), decimated_(bins_.size()) {
    for (std::size_t index = 0; index < bins_.size(); ++index) {
        const BandLayout::Band& band = layout.bands()[index];
        transforms_.emplace_back(band.fftSize);
        if (auto decimator = decimates ? decimatorFor(layout, index) : std::nullopt) {
            decimated_[index].emplace(band, std::move(*decimator));
        }
    }
}

void BandTransform::reserveWindows() {
    for (std::size_t index = 0; index < transforms_.size(); ++index) {
        if (!decimated_[index]) {
            transforms_[index].reserveWindows();
        }
    }
}

void BandTransform::load(const AudioBuffer& audio, Position audioStart, Range range) {
    for (auto& band : decimated_) {
        if (band) {
            band->load(audio, audioStart, range);
        }
    }
}

void BandTransform::analyse(const AudioBuffer& audio, Position audioStart,
                            std::span<const Frame> frames, Spectra& cells) {
    if (transforms_.size() == 1) {
        transforms_[0].analyse(audio, audioStart, frames[0], cells);
        return;
    }
    cells.resize(audio.channelCount());
    for (Spectrum& channel : cells) {
        channel.resize(layout_.cellCount());
    }
    for (std::size_t index = 0; index < transforms_.size(); ++index) {
        if (auto& decimated = decimated_[index]) {
            decimated->analyse(frames[index], cells);
            continue;
        }
        const BandLayout::Band& band = layout_.bands()[index];
        transforms_[index].analyse(audio, audioStart, frames[index], bins_[index]);
        for (std::size_t channel = 0; channel < cells.size(); ++channel) {
            std::copy_n(bins_[index][channel].begin() + band.firstBin, band.cellCount,
                        cells[channel].begin() + band.firstCell);
        }
    }
}

void BandTransform::synthesise(Spectra& cells, std::span<const Angle> rotation,
                               std::span<const float> amplitude, std::span<const Frame> frames,
                               std::span<AudioBuffer> grains) {
    simd::rotate(rotation, amplitude, cells);
    for (std::size_t index = 0; index < transforms_.size(); ++index) {
        synthesiseAtFullRate(cells, index, frames[index], grains[index]);
    }
}

void BandTransform::synthesise(Spectra& cells, std::span<const Frame> frames,
                               std::span<Grain> grains) {
    for (std::size_t index = 0; index < transforms_.size(); ++index) {
        if (auto& decimated = decimated_[index]) {
            decimated->synthesise(cells, frames[index], grains[index]);
        } else {
            synthesiseAtFullRate(cells, index, frames[index], grains[index].samples);
            grains[index].start = frames[index].outputRange().begin;
        }
    }
}

void BandTransform::synthesiseAtFullRate(Spectra& cells, std::size_t bandIndex, const Frame& frame,
                                         AudioBuffer& grain) {
    if (transforms_.size() == 1) {
        transforms_[0].synthesise(cells, frame, grain);
        return;
    }
    const BandLayout::Band& band = layout_.bands()[bandIndex];
    Spectra& bins = bins_[bandIndex];
    bins.resize(cells.size());
    for (std::size_t channel = 0; channel < cells.size(); ++channel) {
        bins[channel].assign(transforms_[bandIndex].binCount(), {});
        std::copy_n(cells[channel].begin() + band.firstCell, band.cellCount,
                    bins[channel].begin() + band.firstBin);
    }
    transforms_[bandIndex].synthesise(bins, frame, grain);
}

} // namespace selebi
