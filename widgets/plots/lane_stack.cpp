#include "widgets/plots/lane_stack.h"

#include "widgets/plots/overview.h"
#include "widgets/plots/time_ruler.h"

#include <QAction>
#include <QBoxLayout>
#include <QSplitter>

namespace selebi {
namespace {

/// Above any real height, so that the splitter shares its room in proportion.
constexpr int heightScale = 100;

} // namespace

LaneStack::LaneStack(ViewState& view, QWidget* parent)
    : QWidget(parent), overview_(new Overview(view)), ruler_(new TimeRuler(view)),
      splitter_(new QSplitter(Qt::Vertical)) {
    splitter_->setChildrenCollapsible(false);
    splitter_->setHandleWidth(3);
    setAttribute(Qt::WA_StyledBackground);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 5);
    layout->setSpacing(0);
    layout->addWidget(overview_);
    layout->addWidget(ruler_);
    layout->addWidget(splitter_, 1);
    connect(splitter_, &QSplitter::splitterMoved, this, &LaneStack::noteHeights);
    setContextMenuPolicy(Qt::CustomContextMenu);
    connect(this, &QWidget::customContextMenuRequested, this,
            [this](const QPoint& point) { emit menuRequested(mapToGlobal(point)); });
}

QAction* LaneStack::addLane(Lane* lane, const Slot& slot) {
    auto* toggle = new QAction(slot.name, this);
    toggle->setObjectName("show-" + slot.key);
    toggle->setCheckable(true);
    toggle->setChecked(slot.shown);
    connect(toggle, &QAction::toggled, this, [this, lane](bool shown) {
        fill(nullptr);
        lane->setVisible(shown);
        applyHeights();
    });
    connect(lane, &Lane::closeRequested, toggle, &QAction::toggle);
    connect(lane, &Lane::fillRequested, this, [this, lane] { fill(filled_ ? nullptr : lane); });
    lane->makeClosable();
    lane->makeFillable();
    lane->setObjectName(slot.key);

    auto place = std::find_if(entries_.begin(), entries_.end(),
                              [&](const Entry& entry) { return entry.slot.key == slot.after; });
    place += place == entries_.end() ? 0 : 1;
    splitter_->insertWidget(static_cast<int>(place - entries_.begin()), lane);
    entries_.insert(place, {lane, toggle, slot, slot.height});
    lane->setVisible(slot.shown);
    applyHeights();
    return toggle;
}

QList<QAction*> LaneStack::toggles() const {
    QList<QAction*> actions;
    for (const Entry& entry : entries_) {
        actions.append(entry.toggle);
    }
    return actions;
}

void LaneStack::applyHeights() {
    QList<int> sizes;
    for (const Entry& entry : entries_) {
        sizes.append(entry.height * heightScale);
    }
    splitter_->setSizes(sizes);
}

void LaneStack::noteHeights() {
    int heights = 0;
    int pixels = 0;
    for (const Entry& entry : entries_) {
        heights += entry.toggle->isChecked() ? entry.height : 0;
        pixels += entry.toggle->isChecked() ? entry.lane->height() : 0;
    }
    for (Entry& entry : entries_) {
        if (entry.toggle->isChecked()) {
            entry.height = qRound(1.0 * entry.lane->height() * heights / pixels);
        }
    }
}

QVariantMap LaneStack::state() const {
    QVariantMap state;
    for (const Entry& entry : entries_) {
        state[entry.slot.key + "/shown"] = entry.toggle->isChecked();
        state[entry.slot.key + "/height"] = entry.height;
    }
    return state;
}

void LaneStack::setState(const QVariantMap& state) {
    fill(nullptr);
    for (Entry& entry : entries_) {
        const Slot& slot = entry.slot;
        entry.height = std::clamp(state.value(slot.key + "/height", slot.height).toInt(), 10, 2000);
        entry.toggle->setChecked(state.value(slot.key + "/shown", slot.shown).toBool());
    }
    applyHeights();
}

void LaneStack::fill(Lane* lane) {
    const Lane* before = std::exchange(filled_, lane);
    if (before == lane) {
        return;
    }
    if (lane) {
        lane->show();
        lane->setFocus(); // or hiding another could hand it to a field
    }
    for (const Entry& entry : entries_) {
        const bool fills = lane && entry.lane == lane;
        entry.lane->showAsFilling(fills);
        entry.lane->setVisible(lane ? fills : entry.toggle->isChecked());
    }
    applyHeights();
    if (!before || !lane) {
        emit filledChanged(lane != nullptr);
    }
}

Lane* LaneStack::currentLane() const {
    const std::vector<Lane*> lanes = shownLanes();
    // Someone who moves the focus by keys sees its frame, and is not using the pointer.
    const bool goesByKeys = window()->testAttribute(Qt::WA_KeyboardFocusChange);
    const auto rank = [&](const Lane* lane) {
        const bool hadFocus = lane == focusWidget() || lane->isAncestorOf(focusWidget());
        return (goesByKeys && lane->hasFocus() ? 4 : 0) + (lane->underMouse() ? 2 : 0) +
               (hadFocus ? 1 : 0);
    };
    return lanes.empty() ? nullptr : std::ranges::max(lanes, {}, rank);
}

std::vector<Lane*> LaneStack::shownLanes() const {
    std::vector<Lane*> lanes;
    for (const Entry& entry : entries_) {
        if (!entry.lane->isHidden()) {
            lanes.push_back(entry.lane);
        }
    }
    return lanes;
}

} // namespace selebi
