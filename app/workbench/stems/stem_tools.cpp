#include "app/workbench/stems/stem_tools.h"

#include "app/workbench/shell/questions.h"
#include "app/workbench/timing/batch_dialog.h"
#include "core/base/progress_parts.h"
#include "widgets/style/text.h"
#include "widgets/style/theme.h"

#include <QFileInfo>
#include <QMenu>

namespace selebi {

StemTools::StemTools(Workspace& workspace, EditPage& page)
    : QObject(&workspace), workspace_(workspace), document_(workspace.document()),
      menu_(workspace.menu(Workspace::Menu::File)->addMenu(tr("S&tems"))) {
    QAction* add = workspace.addCommand(
        menu_, {"add-stems", tr("&Add Stems…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_O}, "add"},
        [this] { askAndAdd(); });
    export_ = workspace.addCommand(
        menu_, {"export-stems", tr("&Export Stems…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_E}, "export"},
        batchOpener(workspace, BatchDialog::Kind::Stems));
    menu_->addSeparator();
    panel_ = new StemPanel({add, export_});
    page.addSection(panel_);
    panel_->hide();
    connect(&document_, &Document::changed, this, &StemTools::followDocument);
    connect(&document_, &Document::opened, &opening_, &Job::cancel);
    connect(&opening_, &Job::failed, this, [this](const QString& cause) {
        workspace_.showError(tr("No stem was added."), cause);
    });
    followDocument();
}

void StemTools::askAndAdd() {
    const QString beside = QFileInfo(QString::fromStdString(document_.audio().path)).path();
    QStringList paths =
        askForFilesToOpen(&workspace_, tr("Add Stems"), recordingFilter(false), beside);
    // Selecting a whole folder takes in the recording too.
    if (paths.size() > 1) {
        paths.removeIf([this](const QString& path) {
            return std::ranges::any_of(document_.piece().stems(), [&](const AudioFile& stem) {
                return QFileInfo(QString::fromStdString(stem.path)) == QFileInfo(path);
            });
        });
    }
    openFiles(paths,
              [this](std::span<const AudioFile> files) { return document_.addStems(files); });
}

void StemTools::askAndLocate(const std::string& lostPath) {
    const QString name = QFileInfo(QString::fromStdString(lostPath)).fileName();
    const QString path =
        askForFileToOpen(&workspace_, tr("Locate %1").arg(name), recordingFilter(false));
    openFiles(path.isEmpty() ? QStringList() : QStringList{path},
              [this, lostPath](std::span<const AudioFile> files) {
                  return document_.locateStem(lostPath, files.front());
              });
}

void StemTools::openFiles(const QStringList& paths,
                          const std::function<bool(std::span<const AudioFile>)>& use) {
    if (paths.isEmpty()) {
        return;
    }
    opening_.start([this, paths, use](const Job::Context& context) {
        std::vector<AudioFile> files;
        for (const QString& path : paths) {
            files.push_back(
                openAudioFile(QFileInfo(path).absoluteFilePath().toStdString(),
                              stepOfProgress(context.progress(), files.size(), paths.size())));
        }
        context.deliver([this, files, use] {
            if (!use(files)) {
                return;
            }
            workspace_.showLayout(Workspace::Layout::Edit);
            for (const AudioFile& file : files) {
                for (const Message& warning : file.warnings) {
                    workspace_.warn(messageText(warning));
                }
            }
        });
    });
    workspace_.watch(opening_, tr("Opening"));
}

void StemTools::followDocument() {
    const Project& project = document_.project();
    const std::vector<Stem> stems =
        project.stems.empty() ? std::vector<Stem>() : allStemsOf(project);
    if (!std::ranges::equal(stems, commands_, [this](const Stem& stem, const Commands& made) {
            return stem.path == made.path && document_.isStemMissing(stem.path) == made.isMissing;
        })) {
        makeCommands(stems);
    }
    export_->setEnabled(!stems.empty());
    for (int index = 0; index < std::ssize(stems); ++index) {
        if (!commands_[index].isMissing) {
            commands_[index].mute->setChecked(stems[index].state.muted);
            commands_[index].solo->setChecked(stems[index].state.soloed);
            panel_->setHeard(index, isHeardAmong(stems[index].state, document_.stemStates()));
        }
    }
}

void StemTools::makeCommands(const std::vector<Stem>& stems) {
    for (const Commands& old : std::exchange(commands_, {})) {
        menu_->removeAction(old.menu->menuAction());
        for (QAction* action : old.menu->actions()) {
            action->setObjectName({});
        }
        old.menu->deleteLater(); // one of its commands may be the caller
    }
    std::vector<StemPanel::Row> rows;
    rows.reserve(stems.size());
    for (int index = 0; index < std::ssize(stems); ++index) {
        rows.push_back(makeCommandsFor(index, stems[index].path));
    }
    panel_->setRows(rows);
}

StemPanel::Row StemTools::makeCommandsFor(int index, const std::string& path) {
    StemPanel::Row row{QString::fromStdString(path), {}, document_.isStemMissing(path)};
    const QString name = QFileInfo(row.path).fileName();
    Commands& made = commands_.emplace_back(
        Commands{path, row.isMissing, menu_->addMenu(withoutMnemonics(name))});
    const auto add = [&](const char* key, const QString& text, const QString& label,
                         const QString& help, const auto& run) {
        QAction* action = made.menu->addAction(text, this, run);
        action->setObjectName(QString("%1-stem-%2").arg(key).arg(index));
        action->setIconText(label);
        action->setToolTip(plainToolTip(help.arg(name)));
        return row.actions.emplace_back(action);
    };
    if (row.isMissing) {
        add("locate", tr("&Locate…"), tr("Locate…"), tr("%1 is missing"),
            [this, path] { askAndLocate(path); });
    } else {
        made.mute = add("mute", tr("&Mute"), "M", tr("Mute %1"), [this, index](bool on) {
            setState(index, tr("Change Mute"), &StemState::muted, on);
        });
        made.solo = add("solo", tr("&Solo"), "S", tr("Solo %1"), [this, index](bool on) {
            setState(index, tr("Change Solo"), &StemState::soloed, on);
        });
        made.mute->setCheckable(true);
        made.solo->setCheckable(true);
    }
    QAction* remove = add("remove", tr("&Remove"), {}, tr("Remove %1"),
                          [this, index] { document_.removeStem(index - 1); });
    remove->setIcon(themedIcon("remove"));
    remove->setIconVisibleInMenu(false);
    remove->setEnabled(index > 0); // the project is about the recording
    return row;
}

void StemTools::setState(int index, const QString& name, bool StemState::*member, bool on) {
    document_.change(name, [&](Project& project) {
        StemState& state = index == 0 ? project.recordingState : project.stems[index - 1].state;
        state.*member = on;
    });
}

} // namespace selebi
