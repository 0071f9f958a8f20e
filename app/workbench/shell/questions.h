#pragma once

#include <QString>

#include <optional>

class QWidget;

namespace selebi {

// Modal boxes, all in plain text.

void tell(QWidget* parent, const QString& headline, const QString& detail);

enum class Answer { Accept, Discard, Cancel };

/// `accept` and `discard` name the buttons; an empty one is left out.
[[nodiscard]] Answer ask(QWidget* parent, const QString& headline, const QString& detail,
                         const QString& accept, const QString& discard = {});

/// Nothing if it was cancelled or left empty.
[[nodiscard]] std::optional<QString> askForName(QWidget* parent, const QString& title,
                                                const QString& suggestion);

/// Both start in the folder last used, and give an empty path if cancelled.
[[nodiscard]] QString askForFileToOpen(QWidget* parent, const QString& title,
                                       const QString& filter);
/// Unless it was typed with one of `extensions`, the name gets the first.
[[nodiscard]] QString askForFileToWrite(QWidget* parent, const QString& title,
                                        const QString& suggestion, const QString& kind,
                                        const QStringList& extensions);

/// For a file dialog: the recordings that can be opened, and projects if wanted.
[[nodiscard]] QString recordingFilter(bool withProjects);

} // namespace selebi
