#include "app/workbench/tools/candidate_tools.h"

#include "app/workbench/shell/questions.h"
#include "core/methods/method_table.h"
#include "widgets/controls/candidate_strip.h"
#include "widgets/style/text.h"

#include <QBoxLayout>
#include <QMenu>
#include <QSettings>

namespace selebi {
namespace {

constexpr auto compareMenu = Workspace::Menu::Compare;
constexpr auto methodKey = "method";
constexpr double firstFactor = 2;
constexpr int numberKeys = 9;

/// 0 is the original.
int idAt(const Project& project, int place) {
    return place == 0 ? 0 : project.candidates[place - 1].id;
}

} // namespace

Project newProject(const std::string& audioPath) {
    const std::string chosen = QSettings().value(methodKey).toString().toStdString();
    std::vector<std::string> ids{"selebi", "selebi-plus", "pv", "pvdr", "hpss", "dialga"};
    if (std::find(ids.begin(), ids.end(), chosen) == ids.end()) {
        ids.push_back(chosen);
    }
    Project project{.audioPath = audioPath, .timing = {.factor = firstFactor}};
    for (const std::string& id : ids) {
        if (std::any_of(allMethods().begin(), allMethods().end(),
                        [&](const Method& method) { return method.id == id; })) {
            const int added = project.addMethod(id);
            project.selectedId = id == chosen || id == ids.front() ? added : project.selectedId;
        }
    }
    return project;
}

CandidateTools::CandidateTools(Workspace& workspace)
    : QObject(&workspace), workspace_(workspace), document_(workspace.document()) {
    strip_ = new CandidateStrip(makeAddMenu());
    workspace.stripRow().addWidget(strip_, 1);
    addCommands();
    connect(strip_, &CandidateStrip::selected, &document_, &Document::select);
    connect(strip_, &CandidateStrip::renameRequested, this, &CandidateTools::rename);
    connect(strip_, &CandidateStrip::menuRequested, this, [this](int id, const QPoint& where) {
        document_.select(id);
        QMenu::exec(forCandidate_, where, nullptr, strip_);
    });
    connect(&workspace.playback(), &Playback::polled, this, &CandidateTools::showChips);
    connect(&document_, &Document::changed, this, &CandidateTools::showCommands);
    connect(&document_, &Document::opened, this, [this] {
        opening_.cancel();
        lastSelectedId_ = document_.project().selectedId;
    });
    connect(&opening_, &Job::failed, this, [this](const QString& cause) {
        workspace_.showError(tr("The file could not be added."), cause);
    });
    showCommands();
}

QMenu* CandidateTools::makeAddMenu() {
    QMenu* menu = workspace_.menu(compareMenu)->addMenu(tr("&Add"));
    menu->setToolTipsVisible(true);
    for (const Method& method : allMethods()) {
        QAction* action = workspace_.addCommand(menu, {"", coreText(method.name)}, [this, &method] {
            document_.change(tr("Add Candidate"), [&](Project& project) {
                project.selectedId = project.addMethod(method.id);
            });
        });
        action->setObjectName("add-" + QString::fromUtf8(method.id));
        action->setToolTip(plainToolTip(coreText(method.summary)));
    }
    menu->addSeparator();
    workspace_.addCommand(menu, {"add-file", tr("&Outside File…")}, [this] {
        const QString path = askForFileToOpen(
            &workspace_, tr("Compare with Another Program's Result"), recordingFilter(false));
        if (!path.isEmpty()) {
            addFile(path);
        }
    });
    return menu;
}

void CandidateTools::addCommands() {
    forCandidate_ = {
        workspace_.addCommand(compareMenu, {"duplicate", tr("&Duplicate"), {Qt::CTRL | Qt::Key_D}},
                              [this] {
                                  document_.change(tr("Duplicate Candidate"), [](Project& project) {
                                      project.selectedId = project.add(*project.selected());
                                  });
                              }),
        workspace_.addCommand(compareMenu, {"rename", tr("Re&name…"), {Qt::CTRL | Qt::Key_R}},
                              [this] { rename(); }),
        workspace_.addCommand(
            compareMenu, {"remove", tr("&Remove"), {Qt::CTRL | Qt::Key_Delete}}, [this] {
                document_.change(tr("Remove Candidate"),
                                 [](Project& project) { project.remove(project.selectedId); });
            })};
    workspace_.menu(compareMenu)->addSeparator();
    workspace_.addCommand(compareMenu, {"flip", tr("&Flip Between the Last Two"), {Qt::Key_X}},
                          [this] { document_.select(document_.previousId()); });
    for (int place = 0; place < numberKeys; ++place) {
        numbered_.append(workspace_.addCommand(
            compareMenu, {"", {}, {QKeySequence(Qt::Key_1 + place)}},
            [this, place] { document_.select(idAt(document_.project(), place)); }));
    }
}

void CandidateTools::addFile(const QString& path) {
    opening_.start([this, source = document_.source(),
                    file = path.toStdString()](const Job::Context& context) {
        const auto opened =
            std::make_shared<const Rendition>(source, Project(), Candidate{.filePath = file});
        context.deliver([this, opened, file] {
            document_.keepOpen(opened);
            document_.change(tr("Add Candidate"),
                             [&](Project& project) { project.selectedId = project.addFile(file); });
        });
    });
    workspace_.watch(opening_, tr("Opening"));
}

void CandidateTools::rename() {
    const int id = document_.project().selectedId;
    const auto name = id == 0
                          ? std::nullopt
                          : askForName(&workspace_, tr("Rename Candidate"), document_.nameOf(id));
    if (name) {
        document_.change(tr("Rename Candidate"), [&](Project& project) {
            if (Candidate* candidate = project.find(id)) {
                candidate->name = name->toStdString();
            }
        });
    }
}

void CandidateTools::showChips() {
    const Project& project = document_.project();
    std::vector<ChipContent> chips{{.name = document_.nameOf(0),
                                    .toolTip = tr("The recording as it is."),
                                    .selected = project.selectedId == 0}};
    for (const Candidate& candidate : project.candidates) {
        const TrackStatus* track = workspace_.playback().track(candidate.id);
        const SharedRendition rendition = document_.rendition(candidate.id);
        QStringList lines{rendition && rendition->method()
                              ? coreText(rendition->method()->summary)
                              : QString::fromStdString(candidate.filePath),
                          track ? messageText(track->problem) : document_.problem(candidate.id)};
        lines.removeAll(QString());
        chips.push_back(
            {.id = candidate.id,
             .name = document_.nameOf(candidate.id),
             .toolTip = lines.join('\n'),
             .progress = track && track->state == RenderState::Rendering ? track->progress : 1,
             .hasProblem = !track || track->state == RenderState::Failed,
             .selected = candidate.id == project.selectedId});
    }
    strip_->setChips(chips);
}

void CandidateTools::showCommands() {
    const Project& project = document_.project();
    const Candidate* selected = project.selected();
    for (QAction* action : forCandidate_) {
        action->setEnabled(selected != nullptr);
    }
    for (int place = 0; place < numberKeys; ++place) {
        const bool exists = place <= std::ssize(project.candidates);
        numbered_[place]->setVisible(exists);
        if (exists) {
            numbered_[place]->setText(withoutMnemonics(document_.nameOf(idAt(project, place))));
        }
    }
    if (std::exchange(lastSelectedId_, project.selectedId) != project.selectedId && selected &&
        !selected->isFile()) {
        QSettings().setValue(methodKey, QString::fromStdString(selected->methodId));
    }
}

} // namespace selebi
