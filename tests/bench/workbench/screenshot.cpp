// Makes the README's picture of the workbench: bench-screenshot docs/images/workbench.png

#include "tests/workbench/driver.h"

#include <iostream>

using namespace selebi;

int main(int argc, char** argv) try {
    if (argc != 2) {
        std::cerr << "Usage: bench-screenshot OUT.png\n";
        return 2;
    }
    const test::PrivateDesktop desktop;
    qputenv("QT_SCALE_FACTOR", "1.5");
    const QApplication application(argc, argv);
    const test::Driver driver(test::Driver::Memory::Forget, {1440, 900});
    driver.open(test::demoPath());
    driver.type("factor", "4");
    driver.view().setVisible({driver.view().framesIn(1.5), driver.view().framesIn(3.0)});
    driver.view().seek(driver.view().framesIn(1.93));
    driver.press(Qt::Key_Period);
    driver.trigger("show-compared");
    test::await([&] { return !driver.window->playback().isRendering(); });
    driver.settle();
    return driver.window->grab().save(argv[1]) ? 0 : 1;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
