#include "app/workbench/shell/language.h"

#include <QActionGroup>
#include <QApplication>
#include <QFontDatabase>
#include <QLibraryInfo>
#include <QMenu>
#include <QSettings>
#include <QTranslator>

namespace selebi {
namespace {

constexpr auto languageKey = "language";

struct Language {
    const char* code;
    const char* ownName;
    QFontDatabase::WritingSystem script = QFontDatabase::Any; ///< that it needs a font for
    const char* withoutFont = nullptr;                        ///< its entry while there is none

    [[nodiscard]] bool canBeShown() const {
        return script == QFontDatabase::Any || !QFontDatabase::families(script).isEmpty();
    }
};
constexpr Language languages[] = {
    {"en", "English"},
    {"de", "Deutsch"},
    {"ja", "日本語", QFontDatabase::Japanese,
     QT_TRANSLATE_NOOP("Language", "Japanese (needs a font such as Noto Sans CJK)")}};

/// The first of the user's languages that we have and can show, so that English ahead of German
/// wins.
QString wantedLanguage() {
    QStringList wishes = QLocale::system().uiLanguages();
    wishes.prepend(QSettings().value(languageKey).toString());
    for (const QString& wish : wishes) {
        for (const Language& language : languages) {
            if (wish.section('-', 0, 0) == language.code && language.canBeShown()) {
                return language.code;
            }
        }
    }
    return "en";
}

} // namespace

void installTranslations() {
    const QString code = wantedLanguage();
    for (const QString& file :
         {QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_" + code,
          ":/translations/selebi_" + code}) {
        auto* translator = new QTranslator(qApp);
        if (translator->load(file)) {
            QApplication::installTranslator(translator);
        }
    }
}

void offerLanguages(QMenu& menu, const std::function<void()>& chosen) {
    auto* group = new QActionGroup(&menu);
    const auto offer = [&](const QString& code, const QString& name) {
        QAction* action = menu.addAction(name, &menu, [code, chosen] {
            QSettings().setValue(languageKey, code);
            chosen();
        });
        action->setCheckable(true);
        action->setChecked(QSettings().value(languageKey).toString() == code);
        group->addAction(action);
        return action;
    };
    offer({}, QApplication::translate("Language", "As the System"));
    for (const Language& language : languages) {
        const bool hasFont = language.canBeShown();
        offer(language.code, hasFont ? language.ownName
                                     : QApplication::translate("Language", language.withoutFont))
            ->setEnabled(hasFont);
    }
}

} // namespace selebi
