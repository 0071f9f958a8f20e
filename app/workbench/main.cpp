#include "app/workbench/main_window.h"
#include "app/workbench/shell/language.h"
#include "widgets/style/theme.h"

#include <QApplication>
#include <QCommandLineParser>

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Selebi");
    QApplication::setApplicationName("Selebi");
    QApplication::setApplicationVersion(SELEBI_VERSION);
    QApplication::setDesktopFileName("selebi");
    QApplication::setWindowIcon(QIcon(":/icons/selebi.svg"));
    selebi::installTranslations();
    selebi::applyTheme(true); // before any widget measures its font

    QCommandLineParser parser;
    parser.setApplicationDescription(
        QApplication::translate("Main", "Time-stretch audio without smearing its drums."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument(
        "file", QApplication::translate("Main", "A recording or a project."), "[file]");
    parser.process(application);

    selebi::MainWindow window;
    window.show();
    QTimer::singleShot(0, &window, [&] { window.start(parser.positionalArguments().value(0)); });
    return QApplication::exec();
}
