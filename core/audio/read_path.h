#pragma once

#include <vector>

namespace selebi {

/// Where in its input a resampler reads each frame of its output. The speed, in input frames for
/// each output frame, is also the ratio by which frequencies are multiplied.
class ReadPath {
public:
    /// From here to the next knot the speed changes evenly, by as much as it takes to get there.
    /// After the last it stays.
    struct Knot {
        double output = 0;
        double input = 0;
        double speed = 1;

        bool operator==(const Knot&) const = default;
    };
    struct Place {
        double input = 0;
        double speed = 1;
        /// Where input frames are read one by one, the distance to the nearest output frame where
        /// they are not; else 0.
        double framesIntoCopy = 0;
    };

    /// At least one knot, rising in output and input, and the first at 0.
    explicit ReadPath(const std::vector<Knot>& knots);

    [[nodiscard]] Place at(double output) const;
    [[nodiscard]] double speedAtInput(double input) const;
    [[nodiscard]] double highestSpeed() const;
    /// The speed that half of the output up to the last knot stays at or under.
    [[nodiscard]] double medianSpeed() const;

    /// For a stream that goes on and on, as those of TimeMap. A turn replaces all from there on by
    /// a steady speed.
    void reserve(std::size_t knotCount) { pieces_.reserve(knotCount); }
    void turnAt(double output, double speed);
    void forgetBefore(double output);

    bool operator==(const ReadPath&) const = default;

private:
    struct Piece {
        Knot start;
        double length = 0; ///< in the output; 0 for the last
        double acceleration = 0;

        [[nodiscard]] bool copies() const;
        [[nodiscard]] double speedAfter(double frames) const {
            return start.speed + acceleration * frames;
        }
        bool operator==(const Piece&) const = default;
    };

    [[nodiscard]] const Piece& pieceAt(double position, double Knot::*axis) const;

    std::vector<Piece> pieces_;
};

} // namespace selebi
