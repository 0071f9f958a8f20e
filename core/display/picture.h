#pragma once

#include "core/display/columns.h"
#include "core/display/frequency_axis.h"

#include <limits>
#include <span>

namespace selebi {

/// The pixels that a time-frequency picture is wanted for.
struct PictureGrid {
    Columns columns;
    int height = 1;
    FrequencyAxis axis;

    bool operator==(const PictureGrid&) const = default;
};

/// One value for each pixel of a view.
struct Picture {
    enum class Unit {
        Decibels, ///< a full-scale sinusoid is 0
        Share,    ///< 0 to 1
        Mpd       ///< sinusoid 0, impulse 1
    };

    Unit unit = Unit::Decibels;
    Range range; ///< of the source
    FrequencyAxis axis;
    int width = 0;
    int height = 0;
    std::vector<float> values; ///< row by row from the top; NaN where nothing was drawn

    /// NaN outside the picture.
    [[nodiscard]] float valueAt(double position, double hz) const;
};

/// Pools spectra into a Picture. Levels are pooled by maximum, so that a click or a partial stays
/// visible at any zoom; masks by mean, since nearly every pixel holds some bin that passes.
class PictureBuilder {
public:
    struct Band {
        double lowHz = 0;
        double highHz = std::numeric_limits<double>::infinity();
    };

    PictureBuilder(PictureGrid grid, Picture::Unit unit);

    [[nodiscard]] const PictureGrid& grid() const { return grid_; }

    /// A spectrum that stands for the audio from `begin` to `end`. Levels are amplitudes here.
    void add(double begin, double end, std::span<const float> bins, double binHz, Band band);
    [[nodiscard]] Picture picture() const;

private:
    struct Row {
        double hz = 0;
        int firstBin = 0;
        int binCount = 0;     ///< 0 for a row that lies between two bins...
        float towardNext = 0; ///< ...and how far
    };

    void layOutRows(double binHz, int binCount);
    [[nodiscard]] float pool(const Row& row, std::span<const float> bins) const;

    PictureGrid grid_;
    Picture::Unit unit_;
    std::vector<Row> rows_; ///< from the bottom
    double binHz_ = 0;
    int binCount_ = 0;
    std::vector<float> pooled_;
    std::vector<float> cells_;  ///< column by column
    std::vector<float> counts_; ///< of the spectra in each column
};

} // namespace selebi
