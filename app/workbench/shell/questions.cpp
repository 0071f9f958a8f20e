#include "app/workbench/shell/questions.h"

#include "core/files/audio_file.h"
#include "core/listening/results_file.h"
#include "core/platform/file_system.h"
#include "core/project/project_file.h"

#include <QCoreApplication>
#include <QFileDialog>
#include <QInputDialog>
#include <QMessageBox>
#include <QPushButton>
#include <QRegularExpression>
#include <QSettings>

namespace selebi {
namespace {

constexpr auto folderKey = "files/folder";
constexpr qsizetype longestName = 200;

void fillBox(QMessageBox& box, const QString& headline, const QString& detail) {
    box.setWindowTitle("Selebi");
    box.setTextFormat(Qt::PlainText);
    // The informative text would be read as markup.
    box.setText(detail.isEmpty() ? headline : headline + "\n\n" + detail);
}

QString lastFolder() {
    const QString folder = QSettings().value(folderKey).toString();
    return !folder.isEmpty() && QDir(folder).exists() ? folder : QDir::homePath();
}

QString noteFolderOf(const QString& path) {
    if (!path.isEmpty()) {
        QSettings().setValue(folderKey, QFileInfo(path).absolutePath());
    }
    return path;
}

/// Makes "*.mp3" "*.[mM][pP]3", since the dialogs of GTK and of desktop portals match by case.
QString inAnyCase(const QString& filter) {
    QString patterns;
    bool isInExtension = false;
    for (const QChar letter : filter) {
        isInExtension = patterns.endsWith("*.") || (isInExtension && letter != ' ');
        patterns += isInExtension && letter.isLetter()
                        ? QString("[%1%2]").arg(letter.toLower()).arg(letter.toUpper())
                        : QString(letter);
    }
    return patterns;
}

QString filtersToOpen(const QString& filter) {
    return inAnyCase(filter) + ";;" + QCoreApplication::translate("Questions", "All files") +
           " (*)";
}

/// False for what may be the end of a name, as in "take 1.5" or "mix.final".
bool namesKindOfFile(const QString& extension) {
    static const QStringList common =
        QString("txt csv tsv map json xml xls xlsx ods doc docx html mid midi zip "
                "png pdf jpg jpeg svg eps tif tiff gif bmp webp")
            .split(' ');
    const std::string lower = extension.toLower().toStdString();
    return common.contains(extension, Qt::CaseInsensitive) || lower == projectExtension ||
           lower == resultsExtension || containerForPath("name." + lower) ||
           std::ranges::count(readableExtensions(), lower) > 0;
}

/// For a name that the file dialog has not asked about. `refused` is the extension that was typed
/// in its place, if any.
bool confirmName(QWidget* parent, const QString& path, const QString& refused) {
    const QFileInfo file(path);
    QStringList lines;
    if (!refused.isEmpty()) {
        lines << QCoreApplication::translate(
                     "Questions", "This cannot be written as a .%1 file. Write %2 instead?")
                     .arg(refused, file.fileName());
    }
    if (file.exists()) {
        lines
            << QCoreApplication::translate("Questions", "%1 already exists.").arg(file.fileName());
    }
    return lines.isEmpty() ||
           ask(parent, lines.first(), lines.value(1),
               file.exists()
                   ? QCoreApplication::translate("Questions", "Replace")
                   : QCoreApplication::translate("Questions", "Write It")) == Answer::Accept;
}

} // namespace

void tell(QWidget* parent, const QString& headline, const QString& detail) {
    QMessageBox box(parent);
    box.setIcon(QMessageBox::Warning);
    fillBox(box, headline, detail);
    box.exec();
}

Answer ask(QWidget* parent, const QString& headline, const QString& detail, const QString& accept,
           const QString& discard) {
    QMessageBox box(parent);
    box.setIcon(QMessageBox::Question);
    fillBox(box, headline, detail);
    box.setDefaultButton(box.addButton(accept, QMessageBox::AcceptRole));
    if (!discard.isEmpty()) {
        box.addButton(discard, QMessageBox::DestructiveRole);
    }
    box.setEscapeButton(box.addButton(QMessageBox::Cancel));
    box.exec();
    const QMessageBox::ButtonRole role = box.buttonRole(box.clickedButton());
    return role == QMessageBox::AcceptRole        ? Answer::Accept
           : role == QMessageBox::DestructiveRole ? Answer::Discard
                                                  : Answer::Cancel;
}

std::optional<QString> askForName(QWidget* parent, const QString& title,
                                  const QString& suggestion) {
    const QString name =
        QInputDialog::getText(parent, title, QCoreApplication::translate("Questions", "Name:"),
                              QLineEdit::Normal, suggestion)
            .simplified()
            .left(longestName);
    return name.isEmpty() ? std::nullopt : std::optional(name);
}

QString askForFileToOpen(QWidget* parent, const QString& title, const QString& filter,
                         const QString& folder) {
    return noteFolderOf(QFileDialog::getOpenFileName(
        parent, title, folder.isEmpty() ? lastFolder() : folder, filtersToOpen(filter), nullptr,
        QFileDialog::HideNameFilterDetails));
}

QStringList askForFilesToOpen(QWidget* parent, const QString& title, const QString& filter,
                              const QString& folder) {
    QStringList paths = QFileDialog::getOpenFileNames(
        parent, title, folder.isEmpty() ? lastFolder() : folder, filtersToOpen(filter), nullptr,
        QFileDialog::HideNameFilterDetails);
    noteFolderOf(paths.value(0));
    return paths;
}

QString askForFileToWrite(QWidget* parent, const QString& title, const QString& suggestion,
                          const QString& kind, const QStringList& extensions,
                          const QStringList& others) {
    static const QRegularExpression unsafe(R"([/\\:*?"<>|])");
    const QString usual = '.' + extensions.first();
    QString name = QString(suggestion).replace(unsafe, "_");
    name += name.endsWith(usual, Qt::CaseInsensitive) ? QString() : usual;
    name = QString::fromStdString(allowedFileName(name.toStdString()));
    // Some dialogs take the first pattern for the extension to add, so that one is left plain.
    const QString filter = kind + " (*" + usual + inAnyCase(" *." + extensions.join(" *.")) + ')';
    const QString typed =
        QFileDialog::getSaveFileName(parent, title, QDir(lastFolder()).filePath(name), filter,
                                     nullptr, QFileDialog::HideNameFilterDetails);
    const QString extension = QFileInfo(typed).suffix();
    if (typed.isEmpty() || (extensions + others).contains(extension, Qt::CaseInsensitive)) {
        return noteFolderOf(typed);
    }
    const bool isOtherKind = namesKindOfFile(extension);
    const QString path =
        typed.chopped(isOtherKind || typed.endsWith('.') ? extension.size() + 1 : 0) + usual;
    return confirmName(parent, path, isOtherKind ? extension : QString()) ? noteFolderOf(path)
                                                                          : QString();
}

QString recordingFilter(bool withProjects) {
    QStringList patterns;
    for (const std::string_view extension : readableExtensions()) {
        patterns.append("*." + QString::fromUtf8(extension));
    }
    if (withProjects) {
        patterns.prepend("*." + QString::fromUtf8(projectExtension));
    }
    return (withProjects ? QCoreApplication::translate("Questions", "Recordings and projects")
                         : QCoreApplication::translate("Questions", "Recordings")) +
           " (" + patterns.join(' ') + ')';
}

} // namespace selebi
