#include "app/workbench/views/view_commands.h"

#include "app/workbench/shell/language.h"
#include "widgets/controls/value_control.h"
#include "widgets/style/theme.h"

#include <QBoxLayout>
#include <QDialog>
#include <QMenu>
#include <QSettings>

namespace selebi {
namespace {

using Menu = Workspace::Menu;

constexpr double zoomStep = 2;
constexpr double frequencyScrollShare = 0.25;
/// To each side of an event: a little more than the windows that it shortens.
constexpr double eventZoomSeconds = 0.2;

Parameter floorParameter() {
    return {.key = "floor",
            .label = translatable("Core", "Darkest"),
            .help = translatable("Core", "The level at the dark end of the colour bar."),
            .unit = "dB",
            .scale = Parameter::Scale::Integer,
            .minimum = -160,
            .maximum = -50,
            .defaultValue = 1.0 * DisplayOptions().floorDb};
}

Parameter ceilingParameter() {
    return {.key = "ceiling",
            .label = translatable("Core", "Brightest"),
            .help = translatable("Core", "The level at the bright end of the colour bar."),
            .unit = "dB",
            .scale = Parameter::Scale::Integer,
            .minimum = -45,
            .maximum = 10,
            .defaultValue = 1.0 * DisplayOptions().ceilingDb};
}

QString levelKey(const Parameter& parameter) {
    return "plots/" + QString::fromUtf8(parameter.key);
}

int rememberedLevel(const Parameter& parameter) {
    const double level = QSettings().value(levelKey(parameter), parameter.defaultValue).toInt();
    return qRound(std::clamp(level, parameter.minimum, parameter.maximum));
}

} // namespace

ViewCommands::ViewCommands(Workspace& workspace)
    : QObject(&workspace), workspace_(workspace), view_(workspace.view()) {
    addSelecting();
    addZooming();
    addFilling();
    addFrequencyZooming();
    addDisplay();
}

void ViewCommands::addSelecting() {
    workspace_.menu(Menu::Edit)->addSeparator();
    workspace_.addCommand(Menu::Edit, {"select-all", tr("Select &All"), {QKeySequence::SelectAll}},
                          [this] { view_.setSelection(view_.whole()); });
    workspace_.addCommand(Menu::Edit, {"select-none", tr("Select &Nothing"), {Qt::Key_Escape}},
                          [this] {
                              if (view_.selection().empty() && !view_.selectedEvent() &&
                                  workspace_.lanes().isVisible()) {
                                  workspace_.lanes().fill(nullptr);
                              }
                              view_.setSelection({});
                              view_.selectEvent({});
                          });
    workspace_.addCommand(
        Menu::Edit, {"select-from", tr("&Start Selection at Playhead"), {Qt::Key_I}}, [this] {
            const Position end = view_.selection().end;
            view_.setSelection(
                {view_.playhead(), end > view_.playhead() ? end : view_.whole().end});
        });
    workspace_.addCommand(
        Menu::Edit, {"select-to", tr("&End Selection at Playhead"), {Qt::Key_O}}, [this] {
            const Position begin = view_.selection().begin;
            view_.setSelection({begin < view_.playhead() ? begin : 0, view_.playhead()});
        });
}

void ViewCommands::addZooming() {
    const auto zoom = [this](double factor) {
        const Range visible = view_.visible();
        const Position anchor = view_.selectedEvent().value_or(view_.playhead());
        view_.zoom(factor, static_cast<double>(visible.contains(anchor)
                                                   ? anchor
                                                   : (visible.begin + visible.end) / 2));
    };
    workspace_.addCommand(
        Menu::View,
        {"zoom-in", tr("Zoom &In"), {QKeySequence::ZoomIn, Qt::CTRL | Qt::Key_Equal, Qt::Key_Plus}},
        [zoom] { zoom(zoomStep); });
    workspace_.addCommand(Menu::View,
                          {"zoom-out", tr("Zoom &Out"), {QKeySequence::ZoomOut, Qt::Key_Minus}},
                          [zoom] { zoom(1 / zoomStep); });
    QAction* all = workspace_.addCommand(
        Menu::View, {"zoom-all", tr("Show &Everything"), {Qt::CTRL | Qt::Key_0, Qt::Key_0}},
        [this] {
            view_.setVisible(view_.whole());
            view_.showAllFrequencies();
        });
    QAction* toSelection = workspace_.addCommand(
        Menu::View, {"zoom-selection", tr("Zoom to &Selection"), {Qt::Key_Z}},
        [this] { view_.setVisible(view_.selection().widened(view_.selection().length() / 40)); });
    QAction* toEvent = workspace_.addCommand(
        Menu::View, {"zoom-event", tr("Zoom to E&vent"), {Qt::SHIFT | Qt::Key_Z}}, [this] {
            const Position position = view_.selectedEvent().value_or(0);
            view_.setVisible(Range{position, position}.widened(view_.framesIn(eventZoomSeconds)));
        });
    plotMenuActions_ << toSelection << toEvent << all;
    const auto enable = [=, this] {
        toSelection->setEnabled(!view_.selection().empty());
        toEvent->setEnabled(view_.selectedEvent().has_value());
    };
    connect(&view_, &ViewState::selectionChanged, this, enable);
    connect(&view_, &ViewState::selectedEventChanged, this, enable);
    connect(&workspace_.document(), &Document::opened, this, enable);
}

void ViewCommands::addFilling() {
    LaneStack& lanes = workspace_.lanes();
    QAction* fill = workspace_.addCommand(
        Menu::View, {"fill-window", tr("Fill the &Window with This Plot"), {Qt::SHIFT | Qt::Key_F}},
        {});
    fill->setCheckable(true);
    connect(fill, &QAction::triggered, this, [fill, &lanes](bool on) {
        lanes.fill(on ? lanes.currentLane() : nullptr);
        fill->setChecked(lanes.filled() != nullptr);
    });
    connect(&lanes, &LaneStack::filledChanged, fill, &QAction::setChecked);
    connect(&lanes, &LaneStack::filledChanged, &workspace_, &Workspace::setPanelsHidden);
    connect(&workspace_.document(), &Document::opened, &lanes, [&lanes] { lanes.fill(nullptr); });
    connect(&workspace_, &Workspace::layoutChanged, fill, [this, fill] {
        fill->setVisible(workspace_.currentLayout() == Workspace::Layout::Analyse);
    });
    plotMenuActions_ << fill << nullptr;
}

void ViewCommands::addFrequencyZooming() {
    QMenu* menu = workspace_.menu(Menu::View)->addMenu(tr("Fre&quencies"));
    plotMenuActions_ << menu->menuAction();
    // The middle of a linear axis has little to see, so from there it zooms in on the bass.
    const auto zoom = [this](double factor) {
        const bool staysAtZero = view_.frequencyAxis().bottomHz() == 0;
        view_.zoomFrequencies(factor, staysAtZero ? 0 : 0.5);
    };
    workspace_.addCommand(menu, {"frequency-in", tr("Zoom &In on Frequencies"), {Qt::Key_V}},
                          [zoom] { zoom(zoomStep); });
    const QList<QAction*> whileZoomed{
        workspace_.addCommand(
            menu, {"frequency-out", tr("Zoom &Out from Frequencies"), {Qt::SHIFT | Qt::Key_V}},
            [zoom] { zoom(1 / zoomStep); }),
        workspace_.addCommand(menu,
                              {"frequency-up", tr("&Higher Frequencies"), {Qt::CTRL | Qt::Key_Up}},
                              [this] { view_.scrollFrequencies(frequencyScrollShare); }),
        workspace_.addCommand(
            menu, {"frequency-down", tr("&Lower Frequencies"), {Qt::CTRL | Qt::Key_Down}},
            [this] { view_.scrollFrequencies(-frequencyScrollShare); }),
        workspace_.addCommand(menu,
                              {"frequency-all", tr("&All Frequencies"), {Qt::SHIFT | Qt::Key_G}},
                              [this] { view_.showAllFrequencies(); })};
    const auto enable = [this, whileZoomed] {
        for (QAction* action : whileZoomed) {
            action->setEnabled(!view_.showsAllFrequencies());
        }
    };
    connect(&view_, &ViewState::displayChanged, this, enable);
    connect(&workspace_.document(), &Document::opened, this, enable);
}

void ViewCommands::addDisplay() {
    QMenu* menu = workspace_.menu(Menu::View);
    menu->addSeparator();
    changeDisplay([](DisplayOptions& display) {
        display.floorDb = rememberedLevel(floorParameter());
        display.ceilingDb = rememberedLevel(ceilingParameter());
    });
    plotMenuActions_ << workspace_.addSwitch(
        Menu::View, {"log-frequency", tr("&Logarithmic Frequency"), {Qt::Key_G}}, true,
        [this](bool on) { changeDisplay([on](auto& display) { display.logFrequency = on; }); });
    plotMenuActions_ << workspace_.addSwitch(
        Menu::View, {"note-names", tr("Note Na&mes"), {Qt::Key_N}}, false,
        [this](bool on) { changeDisplay([on](auto& display) { display.noteNames = on; }); });
    plotMenuActions_ << workspace_.addCommand(Menu::View, {"level-range", tr("&dB Range…")},
                                              [this] { showLevelRange(); });
    QMenu* channels = menu->addMenu(tr("&Channel"));
    channels->setObjectName("channels");
    plotMenuActions_ << channels->menuAction();
    connect(channels, &QMenu::aboutToShow, this, [this, channels] { offerChannels(*channels); });
    menu->addSeparator();
    workspace_.addSwitch(Menu::View, {"dark-theme", tr("Dark &Theme"), {}, nullptr, false}, true,
                         applyTheme);
    offerLanguages(*menu->addMenu(tr("Lan&guage")), [this] {
        workspace_.warn(tr("The language changes the next time Selebi starts."));
    });
}

void ViewCommands::offerChannels(QMenu& menu) {
    menu.clear();
    const SharedSource& source = workspace_.document().source();
    const int count = source && source->channelCount() > 1 ? source->channelCount() : 0;
    for (int channel = -1; channel < count; ++channel) {
        const QString name = channel < 0  ? tr("All Channels")
                             : count == 2 ? (channel == 0 ? tr("Left") : tr("Right"))
                                          : tr("Channel %1").arg(channel + 1);
        QAction* action = menu.addAction(name, this, [this, channel] {
            changeDisplay([channel](DisplayOptions& display) { display.channel = channel; });
        });
        action->setCheckable(true);
        action->setChecked(channel == view_.display().channel);
    }
}

void ViewCommands::showLevelRange() {
    if (!levelRange_) {
        levelRange_ = new QDialog(&workspace_);
        levelRange_->setWindowTitle(tr("dB Range"));
        levelRange_->setMinimumWidth(320);
        auto* layout = new QVBoxLayout(levelRange_);
        for (const auto& [parameter, member] :
             {std::pair{ceilingParameter(), &DisplayOptions::ceilingDb},
              std::pair{floorParameter(), &DisplayOptions::floorDb}}) {
            auto* control = new ValueControl(parameter);
            control->setValue(view_.display().*member);
            connect(control, &ValueControl::edited, this,
                    [this, control, level = member](double value) {
                        QSettings().setValue(levelKey(control->parameter()), qRound(value));
                        changeDisplay(
                            [&](DisplayOptions& display) { display.*level = qRound(value); });
                    });
            layout->addWidget(control);
        }
    }
    levelRange_->show();
    levelRange_->activateWindow();
}

void ViewCommands::changeDisplay(const std::function<void(DisplayOptions&)>& change) {
    DisplayOptions display = view_.display();
    change(display);
    view_.setDisplay(display);
}

} // namespace selebi
