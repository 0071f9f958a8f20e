#include "app/workbench/views/drawing.h"

#include <QElapsedTimer>

namespace selebi {
namespace {

constexpr int interimMs = 600;
/// Narrower columns are drawn from the samples in no time, and need no summary.
constexpr double narrowestSummarisedColumn = 1024;

} // namespace

void drawWaveform(const Job::Context& context, PeakCache& peaks, const Columns& columns,
                  int channel, Position readyFrames,
                  const std::function<void(const Waveform&)>& show) {
    QElapsedTimer sinceShown;
    const auto showNow = [&] {
        context.deliver([show, waveform = peaks.waveform(columns, channel, readyFrames,
                                                         context.progress())] { show(waveform); });
        sinceShown.start();
    };
    showNow();
    while (columns.meanWidth() > narrowestSummarisedColumn && peaks.extend(readyFrames)) {
        context.check();
        if (sinceShown.hasExpired(3 * interimMs)) {
            showNow();
        }
    }
    if (columns.meanWidth() > narrowestSummarisedColumn) {
        showNow();
    }
}

void drawPicture(const Job::Context& context, const PictureGrid& grid, Picture::Unit unit,
                 const std::function<void(PictureBuilder&, const Progress&)>& draw,
                 const std::function<void(const SharedPicture&)>& show) {
    PictureBuilder builder(grid, unit);
    QElapsedTimer sinceShown;
    sinceShown.start();
    const auto showNow = [&] {
        context.deliver([show, picture = std::make_shared<const Picture>(builder.picture())] {
            show(picture);
        });
        sinceShown.start();
    };
    draw(builder, [&](double /*share*/) {
        context.check();
        if (sinceShown.hasExpired(interimMs)) {
            showNow();
        }
    });
    showNow();
}

} // namespace selebi
