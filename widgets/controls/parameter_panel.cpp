#include "widgets/controls/parameter_panel.h"

#include "widgets/controls/buttons.h"
#include "widgets/controls/value_control.h"
#include "widgets/style/text.h"

#include <QBoxLayout>
#include <QLabel>

namespace selebi {
namespace {

QVBoxLayout* newPage() {
    auto* layout = new QVBoxLayout(new QWidget);
    layout->setContentsMargins(10, 2, 6, 6);
    layout->setSpacing(3);
    return layout;
}

} // namespace

ParameterPanel::ParameterPanel(QWidget* parent) : QScrollArea(parent) {
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFocusPolicy(Qt::NoFocus);
}

void ParameterPanel::showMethod(const Method& method, const Settings& settings) {
    if (method_ != &method) {
        build(method);
    }
    for (ValueControl* control : controls_) {
        control->setValue(settings.get(control->parameter()));
    }
}

void ParameterPanel::setIdle(const std::vector<std::string_view>& keys) {
    for (ValueControl* control : controls_) {
        control->setIdle(std::ranges::count(keys, control->parameter().key) > 0);
    }
}

void ParameterPanel::showNote(const QString& note) {
    method_ = nullptr;
    controls_.clear();
    QVBoxLayout* layout = newPage();
    QLabel* label = makeLabel(note, "dim");
    label->setWordWrap(true);
    layout->addWidget(label);
    layout->addStretch();
    showPage(layout->parentWidget());
}

void ParameterPanel::showPage(QWidget* page) {
    if (isAncestorOf(window()->focusWidget())) {
        setFocus(); // or it could fall to a field, which would take the digit keys
    }
    setWidget(page);
}

void ParameterPanel::build(const Method& method) {
    method_ = &method;
    controls_.clear();
    QStringList groups;
    for (const Parameter& parameter : method.parameters) {
        groups.append(coreText(parameter.group));
    }
    groups.removeDuplicates();
    QVBoxLayout* layout = newPage();
    for (const QString& group : groups) {
        layout->addSpacing(4);
        if (!group.isEmpty()) {
            layout->addWidget(makeLabel(group, "heading"));
        }
        for (const Parameter& parameter : method.parameters) {
            if (coreText(parameter.group) != group) {
                continue;
            }
            auto* control = new ValueControl(parameter);
            connect(control, &ValueControl::edited, this,
                    [this, &parameter](double value) { emit edited(parameter, value); });
            connect(control, &ValueControl::dragStarted, this, &ParameterPanel::dragStarted);
            connect(control, &ValueControl::dragFinished, this, &ParameterPanel::dragFinished);
            connect(control, &ValueControl::refused, this, &ParameterPanel::refused);
            layout->addWidget(control);
            controls_.push_back(control);
        }
    }
    layout->addStretch();
    showPage(layout->parentWidget());
}

} // namespace selebi
