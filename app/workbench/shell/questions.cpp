#include "app/workbench/shell/questions.h"

#include "core/files/audio_file.h"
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

QString askForFileToOpen(QWidget* parent, const QString& title, const QString& filter) {
    const QString all = QCoreApplication::translate("Questions", "All files") + " (*)";
    return noteFolderOf(
        QFileDialog::getOpenFileName(parent, title, lastFolder(), filter + ";;" + all));
}

QString askForFileToWrite(QWidget* parent, const QString& title, const QString& suggestion,
                          const QString& kind, const QStringList& extensions) {
    static const QRegularExpression unsafe(R"([/\\:*?"<>|])");
    const QString name = QString(suggestion).replace(unsafe, "_") + '.' + extensions.first();
    QString path = QFileDialog::getSaveFileName(parent, title, QDir(lastFolder()).filePath(name),
                                                kind + " (*." + extensions.join(" *.") + ')');
    if (!path.isEmpty() && !extensions.contains(QFileInfo(path).suffix(), Qt::CaseInsensitive)) {
        path += '.' + extensions.first();
        // The dialog has not asked about this name.
        const QString exists = QCoreApplication::translate("Questions", "%1 already exists.");
        if (QFileInfo::exists(path) &&
            ask(parent, exists.arg(QFileInfo(path).fileName()), {},
                QCoreApplication::translate("Questions", "Replace")) != Answer::Accept) {
            return {};
        }
    }
    return noteFolderOf(path);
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
