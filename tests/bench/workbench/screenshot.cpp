// Makes the manual's pictures of the window: bench-screenshot docs/images

#include "app/workbench/listening/setup_dialog.h"
#include "app/workbench/listening/test_dialog.h"
#include "tests/workbench/driver.h"
#include "widgets/warping/warp_editor.h"

#include <QLineEdit>

#include <iostream>

using namespace selebi;
using test::Driver;

namespace {

bool savePicture(const Driver& driver, QWidget& part, const QString& path) {
    test::await([&] { return !driver.window->playback().isRendering(); });
    driver.settle();
    return part.grab().save(path);
}

// Each of these gives the part of the window that is to be shown.

QWidget& arrangeEdit(const Driver& driver) {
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
    return *driver.window;
}

QWidget& arrangeAnalyse(const Driver& driver) {
    driver.open(test::demoPath());
    driver.find<NoticeBar>("edit-pointer").hide();
    driver.type("factor", "4");
    driver.view().setVisible({driver.view().framesIn(1.5), driver.view().framesIn(3.0)});
    driver.view().seek(driver.view().framesIn(1.93));
    driver.press(Qt::Key_Period);
    driver.trigger("show-compared");
    return *driver.window;
}

QWidget& arrangePins(const Driver& driver) {
    driver.open(test::demoPath());
    driver.select("selebi-plus");
    driver.settle();
    for (const char* plot : {"show-dgt", "show-rate"}) {
        driver.trigger(plot);
    }
    const Position hit = driver.events().at(7).position;
    driver.view().setVisible(
        {hit - driver.view().framesIn(0.11), hit + driver.view().framesIn(0.17)});
    return driver.window->lanes();
}

QWidget& arrangeWarping(const Driver& driver) {
    driver.window->showLayout(Workspace::Layout::Edit);
    driver.open(test::demoPath());
    driver.type("factor", "140 bpm");
    driver.settle();
    auto& editor = driver.find<WarpEditor>();
    const QPointF hit = editor.handleOf(driver.events().at(6).position);
    Driver::drag(editor, hit, hit + QPointF(14, 0), Qt::ControlModifier | Qt::ShiftModifier);
    driver.view().setVisible({0, driver.view().framesIn(1.8)});
    return driver.find<QWidget>("edit-plots");
}

QWidget& arrangeBlindTest(const Driver& driver) {
    driver.open(test::demoPath());
    for (const char* method : {"selebi-plus", "pv", "hpss"}) {
        driver.select(method);
    }
    driver.settle();
    driver.trigger("blindTest");
    auto& setup = driver.find<SetupDialog>();
    setup.findChild<QLineEdit*>("path")->setText(driver.folder.filePath("answers.json"));
    setup.findChild<QAbstractButton*>("start")->click();
    auto& dialog = driver.find<TestDialog>();
    test::await([&] { return dialog.findChild<QWidget*>("sound0")->isEnabled(); });
    return dialog;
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
    for (const auto& [name, arrange] : {std::pair{"/edit.png", &arrangeEdit},
                                        {"/workbench.png", &arrangeAnalyse},
                                        {"/pins.png", &arrangePins},
                                        {"/warping.png", &arrangeWarping},
                                        {"/blind-test.png", &arrangeBlindTest}}) {
        const Driver driver(Driver::Memory::Forget, {1440, 900});
        if (!savePicture(driver, arrange(driver), QString(argv[1]) + name)) {
            return 1;
        }
    }
    return 0;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
