#include "app/workbench/tools/listen_menu.h"

#include "app/workbench/compare/compare_page.h"
#include "app/workbench/listening/listening_tools.h"
#include "core/files/paths.h"
#include "core/listening/results_file.h"

#include <QMenu>

namespace selebi {

ListenMenu::ListenMenu(Workspace& workspace, const SourceView& sourceView, QAction& looping)
    : QObject(&workspace), workspace_(workspace), looping_(looping),
      tools_(new ListeningTools(workspace.playback().player(), &workspace)) {
    workspace.setPage(
        Workspace::Layout::Compare,
        new ComparePage(workspace, sourceView, *tools_->figuresPanel(), tools_->testActions()));
    QMenu* menu = workspace.menu(Workspace::Menu::Listen);
    workspace.addCommand(menu, {"figures", tr("Figures"), {Qt::CTRL | Qt::Key_G}},
                         [&workspace] { workspace.showLayout(Workspace::Layout::Compare); });
    menu->addSeparator();
    menu->addActions(tools_->actions());

    connect(tools_, &ListeningTools::loopRequested, this, &ListenMenu::loop);
    connect(&workspace.document(), &Document::changed, tools_, [this] {
        const Document& document = workspace_.document();
        tools_->setSession({document.source(), document.project(), tracksOf(document)});
    });
}

bool ListenMenu::openIfTest(const QString& path) {
    const bool isTest = extensionOf(path.toStdString()) == resultsExtension;
    if (isTest) {
        tools_->openTest(path);
    }
    return isTest;
}

void ListenMenu::loop(int candidateId, Range range) {
    ViewState& view = workspace_.view();
    workspace_.document().select(candidateId);
    view.setSelection(range);
    view.seek(range.begin);
    view.reveal(range.begin);
    looping_.setChecked(true);
    workspace_.playback().player().play();
    workspace_.playback().poll();
}

} // namespace selebi
