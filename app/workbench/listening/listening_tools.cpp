#include "app/workbench/listening/listening_tools.h"

#include "app/workbench/listening/device_dialog.h"
#include "app/workbench/listening/figures_panel.h"
#include "app/workbench/listening/results_dialog.h"
#include "app/workbench/listening/setup_dialog.h"
#include "app/workbench/listening/test_dialog.h"
#include "app/workbench/listening/test_files.h"
#include "app/workbench/shell/questions.h"
#include "core/listening/results_file.h"
#include "widgets/style/text.h"

namespace selebi {

namespace {

void openUntilClosed(QDialog* dialog) {
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
}

} // namespace

ListeningTools::ListeningTools(Player& player, QWidget* window, OutputFactory makeOutput)
    : QObject(window), player_(player), window_(window), makeOutput_(std::move(makeOutput)),
      figures_(new FiguresPanel(player)) {
    ratingAction_ = addAction("blindTest", tr("&Blind Test…"), [this] { setUpTest(false); });
    abxAction_ = addAction("abxTest", tr("AB&X Test…"), [this] { setUpTest(true); });
    ratingAction_->setToolTip(tr("Rate the candidates without knowing which is which."));
    abxAction_->setToolTip(tr("Find out whether you can tell two candidates apart."));
    addAction("resumeTest", tr("&Resume a Test…"), [this] {
        const QString path =
            askForFileToOpen(window_, tr("Resume a Test"), testFilter(), testFolder());
        if (!path.isEmpty()) {
            openTest(path);
        }
    });
    addAction("testResults", tr("Test R&esults…"), [this] { showResults({}); });
    addAction("", {}, [] {})->setSeparator(true);
    addAction("soundDevice", tr("Sound &Device…"), [this] {
        deviceDialog_ = new DeviceDialog(player_, window_);
        openUntilClosed(deviceDialog_);
    });
    connect(figures_, &FiguresPanel::loopRequested, this, &ListeningTools::loopRequested);
    setSession({});
    player_.setDevice(rememberedDevice());
}

ListeningTools::~ListeningTools() {
    // Whichever window holds them, these use the player, which may go next.
    delete figures_;
    delete deviceDialog_;
}

QAction* ListeningTools::addAction(const char* name, const QString& text,
                                   const std::function<void()>& act) {
    auto* action = new QAction(text, this);
    action->setObjectName(name);
    connect(action, &QAction::triggered, this, act);
    actions_.append(action);
    return action;
}

FiguresPanel* ListeningTools::figuresPanel() const {
    return figures_;
}

void ListeningTools::setSession(Session session) {
    session_ = std::move(session);
    const bool canCompare = session_.source && session_.project.candidates.size() >= 2;
    ratingAction_->setEnabled(canCompare);
    abxAction_->setEnabled(canCompare);
    if (figures_) {
        figures_->setSession(session_);
    }
}

void ListeningTools::setUpTest(bool abx) {
    auto* setup = new SetupDialog(session_.project, abx, window_);
    connect(setup, &QDialog::accepted, this, [this, setup] { openTest(setup->path()); });
    openUntilClosed(setup);
}

void ListeningTools::openTest(const QString& path) {
    ListeningTest test;
    try {
        test = loadResults(path.toStdString());
    } catch (const std::exception& failure) {
        tell(window_, tr("The test cannot be opened."), errorText(failure));
        return;
    }
    rememberTestFolder(path);
    if (test.firstOpenTrial() == test.trialCount()) {
        showResults({path});
        return;
    }
    player_.releaseDevice();
    auto* dialog = new TestDialog(std::move(test), path, makeOutput_(), window_);
    connect(dialog, &QDialog::accepted, this, [this, dialog] { showResults({dialog->path()}); });
    openUntilClosed(dialog);
}

void ListeningTools::showResults(const QStringList& paths) {
    auto* dialog = new ResultsDialog(window_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->addFiles(paths);
    dialog->show();
}

} // namespace selebi
