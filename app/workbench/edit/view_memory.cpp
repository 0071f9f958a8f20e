#include "app/workbench/edit/view_memory.h"

#include "app/workbench/shell/layout_switch.h"

#include <QAction>

namespace selebi {

void keepViewInProject(Workspace& workspace, QAction& looping) {
    ViewState& view = workspace.view();
    workspace.document().setViewSource([&workspace, &view, &looping] {
        return ProjectView{keyOf(workspace.currentLayout()).toStdString(), view.exactSelection(),
                           view.visible(), view.playhead(), looping.isChecked()};
    });
    QObject::connect(&workspace.document(), &Document::viewRestored, &looping,
                     [&workspace, &view, &looping](const ProjectView& saved) {
                         workspace.showLayout(layoutWithKey(QString::fromStdString(saved.layout))
                                                  .value_or(workspace.currentLayout()));
                         view.setVisible(saved.visible.empty() ? view.whole() : saved.visible);
                         view.setExactSelection(saved.selection);
                         looping.setChecked(saved.looping);
                         view.seek(saved.playhead);
                     });
}

} // namespace selebi
