#include "tests/support/suite.h"

#include <QStandardPaths>
#include <QTemporaryDir>
#include <QTest>
#ifdef QT_WIDGETS_LIB
#include <QApplication>
#endif

#include <iostream>

int main(int argc, char** argv) {
    const auto& suites = selebi::test::suites();
    if (argc < 2 || !suites.contains(argv[1])) {
        std::cerr << "Usage: " << argv[0] << " SUITE [Qt Test arguments]\nSuites:\n";
        for (const auto& [name, factory] : suites) {
            std::cerr << "  " << name << '\n';
        }
        return 2;
    }
    // Tests never touch the user's settings, and never need a display.
    const QTemporaryDir home;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME"}) {
        qputenv(variable, home.filePath(variable).toLocal8Bit());
    }
#ifdef QT_WIDGETS_LIB
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
#else
    const QCoreApplication application(argc, argv);
#endif
    try {
        return QTest::qExec(suites.at(argv[1])().get(), argc - 1, argv + 1);
    } catch (const std::exception& error) { // Windows would open a debugger, and not say why
        std::cerr << "Uncaught: " << error.what() << '\n';
        return 1;
    }
}
