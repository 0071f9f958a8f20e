#include "app/workbench/timing/small_export.h"

#include "app/workbench/shell/questions.h"
#include "app/workbench/timing/timing_tools.h"
#include "core/files/atomic_file.h"
#include "core/files/paths.h"
#include "widgets/style/text.h"

#include <QFileInfo>

namespace selebi {

void exportSmallFile(Workspace& workspace, const SmallExport& what,
                     const std::function<std::string()>& contents) {
    const Document& document = workspace.document();
    const QString stem = QString::fromStdString(stemOf(document.audio().path));
    const QString path = askForFileToWrite(&workspace, what.title, stem + ' ' + what.nameEnding,
                                           what.kind, what.extensions);
    if (path.isEmpty()) {
        return;
    }
    try {
        document.refuseOverwritingInputs(path);
        writeFile(path.toStdString(), contents());
        workspace.notify(TimingTools::tr("Exported %1").arg(QFileInfo(path).fileName()));
    } catch (const Error& error) {
        workspace.showError(TimingTools::tr("Nothing was exported."), errorText(error));
    }
}

} // namespace selebi
