// The commands of TimingTools that read and write files.

#include "app/workbench/shell/questions.h"
#include "app/workbench/timing/small_export.h"
#include "app/workbench/timing/timing_tools.h"
#include "core/files/atomic_file.h"
#include "core/files/event_files.h"
#include "core/files/text_table.h"
#include "core/files/time_map_file.h"
#include "core/time/warp.h"
#include "widgets/style/text.h"

#include <QMenu>

namespace selebi {

void TimingTools::addFileCommands() {
    QMenu* menu = workspace_.menu(Workspace::Menu::Time);
    menu->addSeparator();
    workspace_.addCommand(menu, {"import-markers", tr("Import &Labels as Markers…"), {}},
                          [this] { importLabels(); });
    workspace_.addCommand(menu, {"import-time-map", tr("&Import Time Map…"), {}},
                          [this] { importTimeMap(); });
    workspace_.addCommand(menu, {"export-time-map", tr("&Export Time Map…"), {}},
                          [this] { exportTimeMap(); });
    menu->addSeparator();
}

void TimingTools::importTimeMap() {
    const QString path = askForFileToOpen(&workspace_, tr("Import Time Map"),
                                          tr("Time maps") + " (*.txt *.csv *.tsv *.map)");
    if (path.isEmpty()) {
        return;
    }
    const Position length = view_.whole().end;
    const Position present = document_.timeMap().outputLength();
    TimePoint start;
    const auto load = [&](std::optional<Position> outputLength) {
        const std::string name = path.toStdString();
        const std::string bytes = readFile(name, maxTableBytes);
        start = parseTimeMapStart(bytes, name);
        return parseTimeMap(bytes, name, view_.sampleRateHz(), length, outputLength);
    };
    std::vector<TimeMap> readings;
    QString problem;
    for (const auto outputLength : {std::optional<Position>(), std::optional(present)}) {
        try {
            readings.push_back(load(outputLength));
        } catch (const Error& error) {
            problem = problem.isEmpty() ? errorText(error) : problem;
        }
    }
    if (readings.empty()) {
        workspace_.showError(tr("The time map was not imported."), problem);
        return;
    }
    const auto duration = [this](const TimeMap& map) {
        return timeText(view_.secondsAt(static_cast<double>(map.outputLength())));
    };
    const Answer answer =
        readings.front().outputLength() == readings.back().outputLength()
            ? Answer::Accept
            : ask(&workspace_, tr("The time map does not say where the recording ends."),
                  tr("The result can keep its length of %1, or the last slope can continue to %2.")
                      .arg(duration(readings.back()), duration(readings.front())),
                  tr("Keep the Length"), tr("Continue the Slope"));
    if (answer != Answer::Cancel) {
        document_.changeTiming(tr("Import Time Map"), [&](Timing timing) {
            return withTimeMap(std::move(timing),
                               answer == Answer::Accept ? readings.back() : readings.front());
        });
        if (start != TimePoint{}) {
            workspace_.warn(tr("The time map's first line, “%1 %2”, was passed over, since the "
                               "result starts where the recording does. The later lines hold.")
                                .arg(start.source)
                                .arg(start.output));
        }
    }
}

void TimingTools::importLabels() {
    const QString path = askForFileToOpen(&workspace_, tr("Import Labels as Markers"),
                                          tr("Labels and event lists") + " (*.txt *.csv)");
    if (path.isEmpty()) {
        return;
    }
    document_.changeTiming(tr("Import Labels as Markers"), [&](Timing timing) {
        std::vector<Position> sources;
        for (const Label& label :
             loadLabels(path.toStdString(), view_.sampleRateHz(), view_.whole().end)) {
            sources.insert(sources.end(), {label.range.begin, label.range.end});
        }
        return withMarkersAt(std::move(timing), sources, view_.whole().end);
    });
    workspace_.showLayout(Workspace::Layout::Edit);
}

void TimingTools::exportTimeMap() {
    exportSmallFile(workspace_,
                    {tr("Export Time Map"), tr("time map"), tr("Time maps"), {"txt", "map"}},
                    [this] { return timeMapAsText(document_.timeMap()); });
}

} // namespace selebi
