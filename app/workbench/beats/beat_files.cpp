// The commands of BeatTools that read and write files.

#include "app/workbench/beats/beat_tools.h"
#include "app/workbench/shell/questions.h"
#include "app/workbench/timing/small_export.h"
#include "core/beats/beat_labels.h"
#include "core/beats/tempo_midi.h"
#include "core/files/atomic_file.h"
#include "core/files/text_table.h"
#include "widgets/style/text.h"

#include <QMenu>

namespace selebi {

void BeatTools::addFileCommands() {
    menu_->addSeparator();
    workspace_.addCommand(menu_, {"import-beats", tr("&Import Beats from Labels…")},
                          [this] { importBeats(); });
    QAction* labels =
        workspace_.addCommand(menu_, {"export-beats", tr("E&xport Beats as Labels…")}, [this] {
            exportSmallFile(
                workspace_, {tr("Export Beats as Labels"), tr("beats"), tr("Labels"), {"txt"}},
                [this] { return beatsAsLabels(document_.project().beats, view_.sampleRateHz()); });
        });
    QAction* midi = workspace_.addCommand(
        menu_, {"export-tempo-midi", tr("Export Tempo &Map as MIDI…")}, [this] {
            exportSmallFile(workspace_,
                            {tr("Export Tempo Map as MIDI"),
                             tr("tempo map"),
                             tr("MIDI files"),
                             {"mid", "midi"}},
                            [this] {
                                const Project& project = document_.project();
                                const int rateHz = view_.sampleRateHz();
                                return tempoMapAsMidi(
                                    withoutJitter(beatsInResult(project.beats, project.timing,
                                                                view_.whole().end),
                                                  rateHz),
                                    rateHz);
                            });
        });
    connect(this, &BeatTools::changed, this, [=, this] {
        labels->setEnabled(!document_.project().beats.empty());
        midi->setEnabled(document_.project().beats.size() >= 2);
    });
}

void BeatTools::importBeats() {
    const QString path = askForFileToOpen(&workspace_, tr("Import Beats from Labels"),
                                          tr("Labels") + " (*.txt *.csv *.tsv *.lab *.beats)");
    if (path.isEmpty()) {
        return;
    }
    try {
        const std::string name = path.toStdString();
        std::vector<Beat> read = parseBeats(readFile(name, maxTableBytes), name,
                                            view_.sampleRateHz(), view_.whole().end);
        finding_.cancel();
        workspace_.showLayout(Workspace::Layout::Edit);
        change(tr("Import Beats from Labels"), [&](const auto& /*before*/) { return read; });
    } catch (const Error& error) {
        workspace_.showError(tr("The beats were not imported."), errorText(error));
    }
}

} // namespace selebi
