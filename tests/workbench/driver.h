#pragma once

#include "app/workbench/main_window.h"
#include "tests/support/manual_output.h"
#include "widgets/controls/buttons.h"
#include "widgets/controls/notice_bar.h"
#include "widgets/controls/number_field.h"
#include "widgets/controls/value_control.h"
#include "widgets/style/theme.h"

#include <QApplication>
#include <QMenu>
#include <QSettings>
#include <QTemporaryDir>
#include <QTest>

namespace selebi::test {

constexpr int patienceMs = 120'000;

[[nodiscard]] inline QString demoPath(const QString& name = "drum-loop") {
    return SELEBI_SOURCE_DIR "/resources/demos/" + name + ".flac";
}

/// Runs the event loop until a condition holds. Throws if it never does, which fails a test.
inline void await(const std::function<bool()>& condition) {
    const QDeadlineTimer deadline(patienceMs);
    QTimer tick;
    tick.start(2);
    while (!condition()) {
        if (deadline.hasExpired()) {
            throw std::runtime_error("What was waited for never happened.");
        }
        QApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
}

/// For a program that is no test: no display, and none of the user's settings. Make it before
/// the application.
struct PrivateDesktop {
    PrivateDesktop() {
        for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME"}) {
            qputenv(variable, home.filePath(variable).toLocal8Bit());
        }
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }

    QTemporaryDir home;
};

/// The real main window on a sound card that is pulled by hand, worked as a user works it.
class Driver {
public:
    enum class Memory { Forget, Keep };

    explicit Driver(Memory memory = Memory::Forget, QSize size = {1366, 768}) {
        QApplication::setOrganizationName("Selebi");
        if (memory == Memory::Forget) {
            QSettings().clear();
        }
        applyTheme(true);
        auto output = std::make_unique<ManualOutput>();
        card = output.get();
        window = std::make_unique<MainWindow>(std::move(output));
        window->setWindowState(Qt::WindowNoState);
        window->resize(size);
        window->show();
        activate();
    }

    [[nodiscard]] Document& document() const { return window->document(); }
    [[nodiscard]] const Project& project() const { return document().project(); }
    [[nodiscard]] ViewState& view() const { return window->view(); }
    [[nodiscard]] const std::vector<Event>& events() const {
        return window->eventFinder().events();
    }

    template <typename Kind>
    [[nodiscard]] Kind& find(const QString& name = {}) const {
        if (auto* found = window->findChild<Kind*>(name)) {
            return *found;
        }
        throw std::runtime_error("The window has no " + name.toStdString());
    }

    /// The warnings above the plots.
    [[nodiscard]] QString notices() const { return find<NoticeBar>("notices").text(); }

    void activate() const {
        await([&] {
            window->activateWindow();
            return QApplication::activeWindow() == window.get();
        });
    }

    /// Until no job runs, and the selected candidate is rendered.
    void settle() const {
        await([&] {
            window->playback().poll();
            const TrackStatus* track = window->playback().track(project().selectedId);
            return !Job::anyBusy() && (!track || track->state != RenderState::Rendering);
        });
    }

    void open(const QString& path) const {
        window->open(path);
        settle();
    }

    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) const {
        activate();
        QTest::keyClick(window->focusWidget() ? window->focusWidget() : window.get(), key,
                        modifiers);
    }

    void trigger(const QString& command) const { find<QAction>(command).trigger(); }

    void select(std::string_view methodId) const {
        for (const Candidate& candidate : project().candidates) {
            if (candidate.methodId == methodId) {
                return document().select(candidate.id);
            }
        }
        trigger("add-" + QString::fromUtf8(methodId));
    }

    /// Into the field of this name, or that of a parameter.
    void type(const QString& key, const QString& text) const {
        const auto* control = window->findChild<ValueControl*>(key);
        QWidget* field = control ? control->field() : &find<QWidget>(key);
        if (!control && !field->isVisible()) {
            throw std::runtime_error("The field " + key.toStdString() + " is out of sight.");
        }
        field->setFocus();
        QTest::keyClick(field, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(field, text);
        QTest::keyClick(field, Qt::Key_Return);
    }

    /// From a button in a lane's header.
    void choose(const QString& lane, const QString& button, const QString& key) const {
        for (QAction* action :
             find<Lane>(lane).findChild<ChoiceButton*>(button)->menu()->actions()) {
            if (action->data() == key) {
                return action->trigger();
            }
        }
        throw std::runtime_error("There is no choice " + key.toStdString());
    }

    static void drag(QWidget& widget, QPointF from, QPointF to, Qt::KeyboardModifiers keys = {}) {
        QTest::mousePress(&widget, Qt::LeftButton, keys, from.toPoint());
        for (int step = 1; step <= 5; ++step) {
            // QTest's own move holds no keys.
            const QPointF point = (from + (to - from) * step / 5).toPoint();
            QMouseEvent move(QEvent::MouseMove, point, widget.mapToGlobal(point), Qt::NoButton,
                             Qt::LeftButton, keys);
            QApplication::sendEvent(&widget, &move);
        }
        QTest::mouseRelease(&widget, Qt::LeftButton, keys, to.toPoint());
    }

    QTemporaryDir folder;
    ManualOutput* card = nullptr;
    std::unique_ptr<MainWindow> window;
};

} // namespace selebi::test
