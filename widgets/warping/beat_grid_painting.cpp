#include "widgets/warping/beat_grid_painting.h"

#include "widgets/plots/filling.h"
#include "widgets/style/theme.h"

namespace selebi {

void forEachGridLine(const Lane& lane, const MusicalTime& time, double pixels, const TimeMap* map,
                     const std::function<void(Position line, double x)>& visit) {
    const QRectF area = lane.plotArea();
    if (!time.hasGrid() || area.isEmpty()) {
        return;
    }
    const auto outputAt = [&](double x) {
        return map ? map->toOutput(lane.positionAt(x)) : lane.positionAt(x);
    };
    const double begin = outputAt(area.left());
    const double end = outputAt(area.right());
    const Position step = time.lineStep(pixels * (end - begin) / area.width());
    for (Position line = floorDivide(time.lineAt(begin), step) * step; line <= time.lineAt(end);
         line += step) {
        const double output = time.frameOfLine(line);
        if (const double x = lane.xOf(map ? map->toSource(output) : output); x > area.left() - 1) {
            visit(line, std::floor(std::max(x, area.left())));
        }
    }
}

void paintBeatGrid(QPainter& painter, const Lane& lane, const MusicalTime& time,
                   const QColor& colour, const TimeMap* map) {
    const double framesInPixel = lane.positionAt(1) - lane.positionAt(0);
    // Where only bars are left, strong lines would make a fence.
    const Position step =
        time.hasGrid() ? time.lineStep(pixelsBetweenGridLines * framesInPixel) : 1;
    const bool showsBeats = step < time.linesInBar();
    const Position strongStep = showsBeats ? time.linesInBar() : 8 * step;
    forEachGridLine(lane, time, pixelsBetweenGridLines, map, [&](Position line, double x) {
        const double alpha = line % strongStep == 0                             ? 0.55
                             : showsBeats && line % time.grid.linesPerBeat == 0 ? 0.28
                                                                                : 0.12;
        fillInStrips(painter, QRectF(x, 0, 1, lane.height()), withAlpha(colour, alpha));
    });
}

} // namespace selebi
