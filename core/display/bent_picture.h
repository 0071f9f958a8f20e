#pragma once

#include "core/display/picture.h"

namespace selebi {

/// What a picture of the source becomes when the pitch of each column is shifted by its own ratio.
class PictureBend {
public:
    /// With a ratio of frequencies for each column of the grid that is to be shown.
    PictureBend(PictureGrid shown, std::vector<double> ratios);

    /// The picture of the source that holds all that can come into sight.
    [[nodiscard]] PictureGrid sourceGrid(int sampleRateHz) const;
    /// Whether a picture has the columns that the ratios are for.
    [[nodiscard]] bool suits(const Picture& source) const;
    [[nodiscard]] Picture applyTo(const Picture& source) const;

    bool operator==(const PictureBend&) const = default;

private:
    PictureGrid shown_;
    std::vector<double> ratios_;
};

} // namespace selebi
