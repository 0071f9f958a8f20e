#pragma once

#include <QStringList>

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

// These start in `folder`, or else in the one last used, and give nothing if cancelled. They list
// the files of a filter whatever the letter case of their extensions.

[[nodiscard]] QString askForFileToOpen(QWidget* parent, const QString& title, const QString& filter,
                                       const QString& folder = {});
[[nodiscard]] QStringList askForFilesToOpen(QWidget* parent, const QString& title,
                                            const QString& filter, const QString& folder = {});
/// The path ends in one of `extensions`, or in one of `others` if that was typed, and the caller
/// must then write that kind of file. A name without one gets the first. An extension that names
/// any other kind of file gives way to it, after a question.
[[nodiscard]] QString askForFileToWrite(QWidget* parent, const QString& title,
                                        const QString& suggestion, const QString& kind,
                                        const QStringList& extensions,
                                        const QStringList& others = {});

/// For a file dialog: the recordings that can be opened, and projects if wanted.
[[nodiscard]] QString recordingFilter(bool withProjects);

} // namespace selebi
