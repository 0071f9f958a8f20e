#pragma once

#include "app/workbench/shell/workspace.h"

namespace selebi {

struct SmallExport {
    QString title;
    QString nameEnding; ///< suggested after the recording's name
    QString kind;
    QStringList extensions;
};

/// Asks where, and writes what `contents` gives, which may throw Error. A file that the project
/// uses is never replaced.
void exportSmallFile(Workspace& workspace, const SmallExport& what,
                     const std::function<std::string()>& contents);

} // namespace selebi
