#include "core/audio/read_path.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace selebi {
namespace {

/// In frames: far more than rounding leaves of a position, and far less than can be heard.
constexpr double negligibleFrames = 1e-4;

} // namespace

bool ReadPath::Piece::copies() const {
    return start.speed == 1 && acceleration == 0 &&
           std::abs(std::remainder(start.input - start.output, 1)) < negligibleFrames;
}

ReadPath::ReadPath(const std::vector<Knot>& knots) {
    for (std::size_t index = 0; index < knots.size(); ++index) {
        Piece piece{knots[index]};
        if (index + 1 < knots.size()) {
            piece.length = knots[index + 1].output - piece.start.output;
            const double excess =
                knots[index + 1].input - piece.start.input - piece.start.speed * piece.length;
            if (std::abs(excess) > negligibleFrames) {
                piece.acceleration = 2 * excess / (piece.length * piece.length);
            }
        }
        if (!pieces_.empty() && pieces_.back().copies() && piece.copies()) {
            pieces_.back().length += piece.length;
        } else {
            pieces_.push_back(piece);
        }
    }
}

void ReadPath::turnAt(double output, double speed) {
    const double input = at(output).input;
    std::erase_if(pieces_, [&](const Piece& piece) { return piece.start.output >= output; });
    const bool goesOn =
        !pieces_.empty() && pieces_.back().start.speed == speed && pieces_.back().acceleration == 0;
    if (!pieces_.empty()) {
        pieces_.back().length = goesOn ? 0 : output - pieces_.back().start.output;
    }
    if (!goesOn) {
        pieces_.push_back({{output, input, speed}});
    }
}

void ReadPath::forgetBefore(double output) {
    pieces_.erase(pieces_.begin(),
                  pieces_.begin() + (&pieceAt(output, &Knot::output) - pieces_.data()));
}

const ReadPath::Piece& ReadPath::pieceAt(double position, double Knot::*axis) const {
    const auto hasBegun = [&](const Piece& piece) { return piece.start.*axis <= position; };
    return *(std::partition_point(pieces_.begin() + 1, pieces_.end(), hasBegun) - 1);
}

ReadPath::Place ReadPath::at(double output) const {
    const Piece& piece = pieceAt(output, &Knot::output);
    const double frames = output - piece.start.output;
    Place place{piece.start.input + frames * piece.speedAfter(frames / 2),
                piece.speedAfter(frames)};
    if (piece.copies()) {
        constexpr double endless = std::numeric_limits<double>::infinity();
        place.input = output + std::round(piece.start.input - piece.start.output);
        place.framesIntoCopy =
            std::min(&piece == &pieces_.front() ? endless : frames,
                     &piece == &pieces_.back() ? endless : piece.length - frames);
    }
    return place;
}

double ReadPath::speedAtInput(double input) const {
    const Piece& piece = pieceAt(input, &Knot::input);
    const double travelled = std::max(input - piece.start.input, 0.0);
    const double square =
        piece.start.speed * piece.start.speed + 2 * piece.acceleration * travelled;
    return square > 0 ? std::sqrt(square) : piece.start.speed;
}

double ReadPath::highestSpeed() const {
    double highest = 0;
    for (const Piece& piece : pieces_) {
        highest = std::max({highest, piece.start.speed, piece.speedAfter(piece.length)});
    }
    return highest;
}

double ReadPath::medianSpeed() const {
    std::vector<std::pair<double, double>> speedsAndLengths;
    double left = 0;
    for (const Piece& piece : pieces_) {
        speedsAndLengths.emplace_back(piece.speedAfter(piece.length / 2), piece.length);
        left += piece.length / 2;
    }
    std::ranges::sort(speedsAndLengths);
    for (const auto& [speed, length] : speedsAndLengths) {
        left -= length;
        if (left <= 0) {
            return speed;
        }
    }
    return speedsAndLengths.back().first;
}

} // namespace selebi
