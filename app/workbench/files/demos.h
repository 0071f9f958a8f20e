#pragma once

#include <QList>
#include <QString>

namespace selebi {

/// A recording built into the program. resources/demos/README.md has the full credits.
struct Demo {
    QString fileName;
    QString title;
    QString author;
};

/// The drum loop first.
[[nodiscard]] QList<Demo> allDemos();

/// Copies it to the user's data folder, where a project can refer to it. Throws Error.
[[nodiscard]] QString unpack(const Demo& demo);

} // namespace selebi
