#include "app/workbench/edit/marker_tools.h"

#include "core/time/warp.h"
#include "widgets/controls/buttons.h"
#include "widgets/controls/entry_field.h"
#include "widgets/style/text.h"
#include "widgets/style/theme.h"
#include "widgets/warping/warp_editor.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMenu>

#include <array>

namespace selebi {
namespace {

constexpr double markerNudgeSeconds = 0.001;

} // namespace

MarkerTools::MarkerTools(Workspace& workspace, ResultTimeline& timeline, const WarpEvents& events,
                         WarpEditor& editor)
    : QObject(&workspace), workspace_(workspace), document_(workspace.document()),
      view_(workspace.view()), events_(events), editor_(editor) {
    followEditor(timeline);
    addCommands();
    addFields();
    connect(&document_, &Document::opened, this, [this] { select({}); });
    connect(&workspace, &Workspace::layoutChanged, this, &MarkerTools::showSelected);
    connect(&view_, &ViewState::selectionChanged, this, &MarkerTools::showSelected);
}

void MarkerTools::followEditor(ResultTimeline& timeline) {
    connect(&editor_, &WarpEditor::pinPicked, this, &MarkerTools::select);
    connect(&editor_, &WarpEditor::dragStarted, this,
            [this, &timeline](Position source, bool holdsNeighbours) {
                timeline.setHeld(true);
                document_.beginDrag();
                if (holdsNeighbours) {
                    add(std::array{neighbourOf(source, false), neighbourOf(source, true)});
                }
            });
    connect(&editor_, &WarpEditor::pinMoved, this, &MarkerTools::move);
    connect(&editor_, &WarpEditor::dragFinished, this, [this, &timeline] {
        document_.endDrag();
        timeline.setHeld(false);
    });
    connect(&editor_, &WarpEditor::markerAdded, this, [this](Position source) {
        add({&source, 1});
        select(source);
    });
    connect(&editor_, &WarpEditor::markerRemoved, this, [this](Position source) {
        remove({source, source + 1});
    });
}

void MarkerTools::addCommands() {
    QMenu* menu = workspace_.menu(Workspace::Menu::Time)->addMenu(tr("&Warp Markers"));
    const auto command = [&](const Workspace::Command& named, std::function<void()> run) {
        return workspace_.addCommand(menu, named, std::move(run));
    };
    add_ = command({"add-marker", tr("&Add Warp Marker at Playhead"), {Qt::Key_W}}, [this] {
        const Position source = view_.playhead();
        workspace_.showLayout(Workspace::Layout::Edit);
        add({&source, 1});
        select(source);
    });
    deleteOne_ = command(
        {"delete-marker", tr("&Delete Warp Marker"), {QKeySequence::Delete, Qt::Key_Backspace}},
        [this] {
            remove({selected_.value_or(0), selected_.value_or(0) + 1});
        });
    deleteMany_ = command(
        {"delete-markers", tr("Delete All &Warp Markers"), {Qt::SHIFT | Qt::Key_W}}, [this] {
            // With its end, where a stretch of the selection has put one.
            const Range selection = view_.selection();
            remove(selection.empty() ? view_.whole() : Range{selection.begin, selection.end + 1});
        });
    menu->addSeparator();
    stepping_ = {command({"previous-pin", tr("&Previous Hit or Marker"), {Qt::Key_Comma}},
                         [this] { selectNeighbour(false); }),
                 command({"next-pin", tr("&Next Hit or Marker"), {Qt::Key_Period}},
                         [this] { selectNeighbour(true); })};
    menu->addSeparator();
    forSelected_ = {
        command({"pin-earlier", tr("Move 1 ms &Earlier"), {Qt::ALT | Qt::Key_Left}},
                [this] { nudge(-1, false); }),
        command({"pin-later", tr("Move 1 ms &Later"), {Qt::ALT | Qt::Key_Right}},
                [this] { nudge(1, false); }),
        command({"pin-line-back", tr("Move &Back to a Grid Line"), {Qt::CTRL | Qt::Key_Left}},
                [this] { nudge(-1, true); }),
        command({"pin-line-on", tr("Move &On to a Grid Line"), {Qt::CTRL | Qt::Key_Right}},
                [this] { nudge(1, true); })};
    type_ = command({"type-pin", tr("&Type Where It Falls"), {Qt::Key_F2}}, [this] {
        output_->setFocus();
        output_->selectAll();
    });
    forSelected_.append(type_);
    workspace_.keepKeysTo({Workspace::Layout::Edit}, (stepping_ + forSelected_) << deleteOne_);
}

QList<QAction*> MarkerTools::menuActions() const {
    return {type_, deleteOne_, add_, deleteMany_};
}

void MarkerTools::addFields() {
    auto* row = new QHBoxLayout(fields_ = new QWidget);
    row->setContentsMargins(0, 1, 8, 1);
    row->setSpacing(5);
    const auto addField = [&](const char* key, const QString& label,
                              const std::function<void(const QString&)>& enter) {
        auto* field = new EntryField;
        field->setObjectName(key);
        field->setAccessibleName(label);
        field->setFixedWidth(editor_.fontMetrics().horizontalAdvance("00:00.000") + 12);
        QLabel* name = makeLabel(label, "dim");
        for (QWidget* widget : QWidgetList{name, field}) {
            widget->setFont(smallFont());
            row->addWidget(widget);
        }
        connect(field, &EntryField::entered, this, [this, enter](const QString& text) {
            try {
                enter(text);
            } catch (const Error& error) {
                workspace_.refuse(errorText(error));
            }
        });
        return field;
    };
    source_ = addField("pin-source", tr("The recording's"), [this](const QString& text) {
        slide(std::llround(MusicalTime{{}, time_.sampleRateHz}.readPosition(text)));
    });
    output_ = addField("pin-output", tr("falls at"),
                       [this](const QString& text) { place(time_.readPosition(text)); });
    connect(output_, &EntryField::stepped, this,
            [this](int steps) { nudge(steps, time_.countsBars()); });
    fields_->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    editor_.addControl(fields_);
    fields_->hide();
}

void MarkerTools::setTime(const MusicalTime& time) {
    time_ = time;
    showSelected();
}

void MarkerTools::showSelected() {
    const bool isEditing = workspace_.currentLayout() == Workspace::Layout::Edit;
    for (QAction* action : stepping_) {
        action->setEnabled(isEditing);
    }
    for (QAction* action : forSelected_) {
        action->setEnabled(isEditing && selected_);
    }
    deleteOne_->setEnabled(isEditing && selected_ && isMarker(*selected_));
    deleteMany_->setEnabled(!document_.project().timing.markers.empty());
    deleteMany_->setText(view_.selection().empty() ? tr("Delete All &Warp Markers")
                                                   : tr("Delete &Warp Markers in Selection"));
    editor_.setSelectedPin(selected_);
    fields_->setVisible(selected_.has_value());
    if (selected_) {
        const auto source = static_cast<double>(*selected_);
        source_->showValue(timeText(view_.secondsAt(source)));
        output_->showValue(time_.positionText(document_.timeMap().toOutput(source)));
    }
}

void MarkerTools::select(std::optional<Position> source) {
    selected_ = source > 0 ? source : std::nullopt; // the start cannot move
    showSelected();
}

Position MarkerTools::neighbourOf(Position source, bool later) const {
    std::vector<Position> pins = events_.hits();
    for (const TimePoint& marker : document_.project().timing.markers) {
        pins.push_back(marker.source);
    }
    Position nearest = later ? view_.whole().end : 0;
    for (const Position pin : pins) {
        if (later ? source < pin && pin < nearest : nearest < pin && pin < source) {
            nearest = pin;
        }
    }
    return nearest;
}

void MarkerTools::selectNeighbour(bool later) {
    const Position from = selected_.value_or(view_.playhead() - (later ? 1 : 0));
    if (const Position pin = neighbourOf(std::max<Position>(from, 0), later); pin > 0) {
        select(pin);
        view_.reveal(std::min(pin, view_.whole().end - 1));
    }
}

bool MarkerTools::isMarker(Position source) const {
    const auto& markers = document_.project().timing.markers;
    return std::any_of(markers.begin(), markers.end(),
                       [source](const TimePoint& marker) { return marker.source == source; });
}

void MarkerTools::add(std::span<const Position> sources) {
    document_.changeTiming(tr("Add Warp Marker"), [&](Timing timing) {
        return withMarkersAt(std::move(timing), sources, view_.whole().end);
    });
}

void MarkerTools::remove(Range sources) {
    document_.changeTiming(tr("Delete Warp Markers"), [&](Timing timing) {
        return withoutMarkers(std::move(timing), sources);
    });
    if (selected_ && sources.contains(*selected_)) {
        select({});
    }
}

void MarkerTools::move(TimePoint pin) {
    document_.changeTiming(tr("Move Warp Marker"), [&](Timing timing) {
        return withMarker(std::move(timing), pin, view_.whole().end);
    });
    select(pin.source);
}

void MarkerTools::place(double output) {
    if (!selected_) {
        return;
    }
    const TimePoint pin{*selected_, std::llround(output)};
    move(pin);
    if (document_.timeMap().outputPosition(pin.source) != pin.output) {
        workspace_.notify(tr("The marker went as far as its neighbours allow."));
    }
}

void MarkerTools::nudge(int direction, bool toLine) {
    const double now = document_.timeMap().toOutput(static_cast<double>(selected_.value_or(0)));
    if (!toLine) {
        place(now + static_cast<double>(direction * view_.framesIn(markerNudgeSeconds)));
    } else if (!time_.hasGrid()) {
        workspace_.refuse(tr("There is no grid yet: set the tempo first."));
    } else {
        const Position line = time_.lineAt(now);
        const bool isOnLine = now - time_.frameOfLine(line) <= 1;
        place(time_.frameOfLine(direction > 0 ? line + 1 : line - (isOnLine ? 1 : 0)));
    }
}

void MarkerTools::slide(Position source) {
    const Position from = selected_.value_or(0);
    if (source <= 0 || source >= view_.whole().end) {
        workspace_.refuse(tr("A marker must lie within the recording."));
    } else if (document_.changeTiming(tr("Move Warp Marker"), [&](Timing timing) {
                   return withMarker(withoutMarkers(std::move(timing), {from, from + 1}),
                                     {source, document_.timeMap().outputPosition(from)},
                                     view_.whole().end);
               })) {
        select(source);
    }
}

} // namespace selebi
