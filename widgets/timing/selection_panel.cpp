#include "widgets/timing/selection_panel.h"

#include "widgets/controls/buttons.h"
#include "widgets/controls/entry_field.h"
#include "widgets/style/theme.h"

#include <QBoxLayout>
#include <QCheckBox>

namespace selebi {

SelectionPanel::SelectionPanel(QAction* trim, QAction* untrim, QWidget* parent)
    : FieldGrid(parent), unit_(new ChoiceButton(tr("Unit"))) {
    unit_->setObjectName("unit");
    unit_->setFont(smallFont());
    connect(unit_, &ChoiceButton::chosen, this,
            [this](const QString& key) { emit unitChosen(key == "bars"); });
    const QString help = tr("In the result, as a time such as 1:02.5, or as bar.beat.line.");
    start_ = makePart(Part::Start, {"selection-start", tr("Selection's Start"), help});
    end_ = makePart(Part::End, {"selection-end", tr("Selection's End"), help});
    length_ = makePart(Part::Length, {"selection-length", tr("Selection's Length"),
                                      tr("Such as 2 bars, 3 beats or 1.5 s.")});
    seamless_ = makeSwitch("seamless", tr("Seamless loop"),
                           tr("The end of the result leads into its start without a click."),
                           &Timing::seamlessLoop);
    auto* loopRow = new QHBoxLayout(new QWidget);
    loopRow->setContentsMargins(0, 1, 0, 0);
    loopRow->setSpacing(3);
    loopRow->addWidget(seamless_, 1);
    loopRow->addWidget(makeFramedButton(trim));
    loopRow->addWidget(makeFramedButton(untrim));

    addHeading(tr("Selection"))->addWidget(unit_);
    addRow(tr("Start, end"), start_, "→", end_);
    addRow(tr("Length"), nullptr, {}, length_);
    addWide(loopRow->parentWidget());
}

EntryField* SelectionPanel::makePart(Part part, const Field& field) {
    EntryField* entry = makeEntry(field, [this, part](const QString& text) {
        set(part, part == Part::Length ? time_.readLength(text) : time_.readPosition(text));
    });
    entry->setPlaceholderText("–");
    connect(entry, &EntryField::stepped, this,
            [this, part](int steps) { set(part, valueOf(part) + steps * time_.stepFrames()); });
    return entry;
}

double SelectionPanel::valueOf(Part part) const {
    return part == Part::Start ? selection_.begin
           : part == Part::End ? selection_.end
                               : selection_.length();
}

void SelectionPanel::set(Part part, double frames) {
    ExactRange range = selection_;
    if (part != Part::Start) {
        range.end = frames + (part == Part::Length ? range.begin : 0);
    } else if (frames < range.end) {
        range.begin = frames;
    } else {
        // Past the end, so that start and end can be typed in that order.
        range = {frames, range.empty() ? resultLength_ : frames + range.length()};
    }
    if (range.rounded().within({0, std::llround(resultLength_)}).empty()) {
        emit refused(tr("The selection must end after it starts, within the result's %1.")
                         .arg(time_.lengthText(resultLength_)));
    } else {
        emit selected(range);
    }
}

void SelectionPanel::setSubject(const TimingSubject& subject) {
    time_ = subject.time;
    selection_ = {subject.map.toOutput(subject.selection.begin),
                  subject.map.toOutput(subject.selection.end)};
    resultLength_ = static_cast<double>(subject.map.outputLength());
    const bool isEmpty = selection_.empty();
    start_->showValue(isEmpty ? QString() : time_.positionText(selection_.begin));
    end_->showValue(isEmpty ? QString() : time_.positionText(selection_.end));
    length_->showValue(isEmpty ? QString() : time_.lengthText(selection_.length()));
    unit_->setOptions({{"bars", tr("Bars")}, {"time", tr("Time")}},
                      time_.prefersBars ? "bars" : "time");
    unit_->setVisible(time_.hasGrid());
    seamless_->setChecked(subject.timing.seamlessLoop);
}

} // namespace selebi
