#include "app/workbench/tools/stretch_tools.h"

#include "core/base/limits.h"
#include "widgets/controls/number_field.h"
#include "widgets/controls/value_control.h"

#include <QToolBar>

namespace selebi {

StretchTools::StretchTools(Workspace& workspace) : QObject(&workspace) {
    auto* control = new ValueControl(
        {.key = "factor",
         .label = translatable("Core", "Stretch"),
         .help = translatable("Core", "How many times as long the result is. 2 is half the tempo, "
                                      "and 0.5 is twice the tempo."),
         .scale = Parameter::Scale::Logarithmic,
         .minimum = limits::minFactor,
         .maximum = limits::maxFactor,
         .defaultValue = 1},
        ValueControl::Shape::OneLine);
    control->field()->setPrefix("×");
    control->findChild<QSlider*>()->setFixedWidth(170);
    control->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    workspace.addTool(Workspace::Tools::Stretch, control);
    control->setEnabled(false);

    Document& document = workspace.document();
    connect(control, &ValueControl::dragStarted, &document, &Document::beginDrag);
    connect(control, &ValueControl::dragFinished, &document, &Document::endDrag);
    connect(control, &ValueControl::refused, &workspace, &Workspace::notify);
    connect(control, &ValueControl::edited, this, [&document](double factor) {
        document.change(tr("Change Stretch"), [&](Project& project) {
            project.timing = withFactor(project.timing, factor);
        });
    });
    connect(&document, &Document::changed, control, [=, &document] {
        control->setEnabled(document.isOpen());
        control->setValue(document.project().timing.factor);
    });
    workspace.addCommand(Workspace::Menu::Time, {"type-factor", tr("Type a &Factor"), {Qt::Key_T}},
                         [control] {
                             control->field()->setFocus();
                             control->field()->selectAll();
                         });
}

} // namespace selebi
