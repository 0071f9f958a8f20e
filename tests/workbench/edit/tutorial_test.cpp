#include "tests/support/suite.h"
#include "tests/workbench/journey.h"
#include "widgets/controls/entry_field.h"
#include "widgets/plots/windows_lane.h"
#include "widgets/warping/warp_editor.h"

#include <QCheckBox>

namespace selebi::test {

/// The steps of docs/first-stretch.md, in its order and with the numbers that it gives.
class TutorialTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Journey> journey_;
    QString page_;

    [[nodiscard]] bool says(const QString& pattern, double number) const {
        return page_.contains(pattern.arg(number));
    }

    [[nodiscard]] double heardLevelDb() const {
        Player& player = journey_->window->playback().player();
        return levelDb(journey_->card->record(player, 30000).channel(0));
    }

    [[nodiscard]] QString selectedName() const {
        return journey_->document().nameOf(journey_->project().selectedId);
    }

private slots:
    void initTestCase() {
        page_ = QString(bytesOf(QString(SELEBI_SOURCE_DIR "/docs/first-stretch.md"))).simplified();
        journey_ = std::make_unique<Journey>(Journey::Empty{});
    }

    void cleanupTestCase() { journey_.reset(); }

    void step1Start() {
        journey_->window->start();
        journey_->settle();
        QCOMPARE(journey_->project().timing.factor, 2);
        QCOMPARE(selectedName(), "SELEBI");
    }

    void step2Listen() {
        journey_->press(Qt::Key_L);
        journey_->press(Qt::Key_Space);
        VERIFY_BELOW(-50, heardLevelDb());
        for (const auto& [key, name] : {std::pair{Qt::Key_1, "Original"},
                                        {Qt::Key_4, "PV"},
                                        {Qt::Key_2, "SELEBI"},
                                        {Qt::Key_X, "PV"},
                                        {Qt::Key_X, "SELEBI"}}) {
            journey_->press(key);
            QCOMPARE(selectedName(), name);
        }
        journey_->press(Qt::Key_Space);
    }

    void step3SeeWhy() {
        journey_->settle();
        journey_->press(Qt::Key_Period);
        journey_->press(Qt::Key_Z, Qt::ShiftModifier);
        journey_->settle();
        const Position hit = journey_->view().selectedEvent().value_or(-1);
        QVERIFY(journey_->view().visible().contains(hit));
        QVERIFY(journey_->view().visible().length() < testRateHz);
        const auto& frames = journey_->find<WindowsLane>().plan()->bands[0].frames;
        const Frame nearest = std::ranges::min(
            frames, {}, [&](const Frame& frame) { return std::abs(frame.source - hit); });
        VERIFY_BELOW(nearest.windowLength, 0.65 * 4096);
        journey_->press(Qt::Key_0);
    }

    void step4Tune() {
        const auto count = [&] { return static_cast<double>(journey_->events().size()); };
        QVERIFY(says("finds %1 hits", count()));
        journey_->type("prominence", "0.5");
        journey_->settle();
        QVERIFY(says("only %1 are left", count()));
        journey_->press(Qt::Key_Z, Qt::ControlModifier);
        journey_->settle();
        QVERIFY(says("finds %1 hits", count()));
    }

    void step5GoToEdit() {
        journey_->press(Qt::Key_1, Qt::ControlModifier);
        journey_->press(Qt::Key_3);
        journey_->settle();
        QCOMPARE(journey_->find<QComboBox>("sound-choice").currentText(), "SELEBI+");
    }

    void step6SetTheTempo() {
        journey_->press(Qt::Key_T);
        QTest::keyClicks(journey_->window->focusWidget(), "140 bpm");
        journey_->press(Qt::Key_Return);
        journey_->settle();
        QVERIFY(says("played at %1 BPM", journey_->find<NumberField>("tempo-from").value()));
        QCOMPARE(journey_->project().timing.grid.bpm, 140);
        journey_->press(Qt::Key_K);
        QVERIFY(journey_->notices().isEmpty());
    }

    void step7MoveAHit() {
        auto& editor = journey_->find<WarpEditor>();
        const QPointF pin(editor.xOf(1.5 * 75600), editor.handleOf(0).y());
        Journey::drag(editor, pin, {editor.xOf(1.5625 * 75600), pin.y()}, Qt::ControlModifier);
        QCOMPARE(journey_->find<EntryField>("pin-output").text(), "2.3.2");
        QVERIFY(page_.contains("`2.3.2`"));
    }

    void step8CutABar() {
        auto& editor = journey_->find<WarpEditor>();
        const double y = editor.height() * 0.75;
        Journey::drag(editor, {editor.xOf(75600.0), y}, {editor.xOf(151200.0), y});
        QCOMPARE(journey_->find<EntryField>("selection-length").text(), "1.0.0");
        journey_->press(Qt::Key_T, Qt::ControlModifier);
        journey_->find<QCheckBox>("seamless").click();
        QVERIFY(journey_->project().timing.seamlessLoop);
    }

    void step9Export() {
        QVERIFY(says("exactly %1 frames", static_cast<double>(journey_->exported().frameCount())));
    }

    void step10Practise() {
        journey_->press(Qt::Key_L, Qt::ControlModifier);
        journey_->press(Qt::Key_Return);
        await([&] { return journey_->find<WarpEditor>().hasFocus(); });
        journey_->type("speed", "60");
        journey_->type("count-in", "1");
        journey_->type("rise", "5");
        journey_->press(Qt::Key_Space);
        const PlaybackStatus& status = journey_->window->playback().status();
        while (status.laps == 0) {
            std::ignore = heardLevelDb();
            QTest::qWait(30);
        }
        QTRY_COMPARE(journey_->find<NumberField>("speed").value(), 65);
        QVERIFY(QFile::exists(journey_->saveProject()));
    }
};

SELEBI_SUITE(TutorialTest)

} // namespace selebi::test

#include "tutorial_test.moc"
