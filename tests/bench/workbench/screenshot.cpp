// Makes the manual's pictures of the window: bench-screenshot docs/images

#include "tests/workbench/driver.h"
#include "widgets/warping/warp_editor.h"

#include <iostream>

using namespace selebi;
using test::Driver;

namespace {

bool savePicture(const Driver& driver, const QString& path) {
    test::await([&] { return !driver.window->playback().isRendering(); });
    driver.settle();
    return driver.window->grab().save(path);
}

void arrangeEdit(const Driver& driver) {
    driver.window->showLayout(Workspace::Layout::Edit);
    driver.open(test::demoPath());
    driver.type("factor", "140 bpm");
    driver.settle();
    for (const auto& [bar, name] : {std::pair{"4", "fill"}, {"2", "groove"}}) {
        driver.type("selection-start", bar);
        driver.type("selection-length", "1 bar");
        driver.trigger("add-loop");
        QTest::keyClicks(driver.window->focusWidget(), name);
        driver.press(Qt::Key_Return);
        QTest::qWait(50);
    }
    driver.type("count-in", "1");
    auto& editor = driver.find<WarpEditor>();
    constexpr double barFrames = 75600;
    const double y = editor.handleOf(0).y();
    Driver::drag(editor, {editor.xOf(1.5 * barFrames), y}, {editor.xOf(1.5625 * barFrames), y},
                 Qt::ControlModifier);
    driver.view().seek(driver.view().framesIn(1.93));
}

void arrangeAnalyse(const Driver& driver) {
    driver.open(test::demoPath());
    driver.find<NoticeBar>("edit-pointer").hide();
    driver.type("factor", "4");
    driver.view().setVisible({driver.view().framesIn(1.5), driver.view().framesIn(3.0)});
    driver.view().seek(driver.view().framesIn(1.93));
    driver.press(Qt::Key_Period);
    driver.trigger("show-compared");
}

} // namespace

int main(int argc, char** argv) try {
    if (argc != 2) {
        std::cerr << "Usage: bench-screenshot FOLDER\n";
        return 2;
    }
    const test::PrivateDesktop desktop;
    qputenv("QT_SCALE_FACTOR", "1.5");
    const QApplication application(argc, argv);
    for (const auto& [name, arrange] :
         {std::pair{"/edit.png", &arrangeEdit}, {"/workbench.png", &arrangeAnalyse}}) {
        const Driver driver(Driver::Memory::Forget, {1440, 900});
        arrange(driver);
        if (!savePicture(driver, QString(argv[1]) + name)) {
            return 1;
        }
    }
    return 0;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
