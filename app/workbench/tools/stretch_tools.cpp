#include "app/workbench/tools/stretch_tools.h"

#include "app/workbench/timing/tempo_tools.h"
#include "core/base/limits.h"
#include "core/files/number_text.h"
#include "core/time/exact_length.h"
#include "widgets/controls/buttons.h"
#include "widgets/controls/entry_field.h"
#include "widgets/controls/number_field.h"
#include "widgets/style/text.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMenu>

namespace selebi {
namespace {

/// A step of the slider is 1.4% of the factor.
constexpr int stepsInOctave = 48;
constexpr double factorKeyStep = 0.01;

int sliderStepOf(double factor) {
    return qRound(stepsInOctave * std::log2(factor));
}

/// Three digits, so that a drag gives values that a person would type.
double factorAtSliderStep(int step) {
    const double factor = std::exp2(1.0 * step / stepsInOctave);
    return std::clamp(QString::number(factor, 'g', 3).toDouble(), limits::minFactor,
                      limits::maxFactor);
}

std::optional<double> numberWithUnit(const QString& text, const QString& unit) {
    return text.endsWith(unit, Qt::CaseInsensitive)
               ? parseNumber(text.chopped(unit.size()).toStdString())
               : std::nullopt;
}

} // namespace

StretchTools::StretchTools(Workspace& workspace, TempoTools& tempo)
    : QObject(&workspace), workspace_(workspace), document_(workspace.document()), tempo_(tempo),
      field_(new EntryField), slider_(new JumpSlider),
      reset_(makeQuietButton("reset", tr("Back to the recording's own speed"))) {
    const QString help = tr("How many times as long the result is. It also takes a speed such as "
                            "60%, a tempo such as 140 bpm, or a duration such as 3:30.");
    auto* row = new QHBoxLayout(new QWidget);
    row->setContentsMargins({});
    row->setSpacing(7);
    for (QWidget* widget : QWidgetList{makeLabel(tr("Stretch")), field_, slider_, reset_}) {
        row->addWidget(widget);
    }
    for (QWidget* control : QWidgetList{field_, slider_}) {
        control->setAccessibleName(tr("Stretch"));
        control->setAccessibleDescription(help);
        control->setToolTip(plainToolTip(help));
    }
    field_->setObjectName("factor");
    field_->setFixedWidth(field_->fontMetrics().horizontalAdvance("000.0 bpm") + 12);
    slider_->setObjectName("factor-slider");
    slider_->setRange(sliderStepOf(limits::minFactor), sliderStepOf(limits::maxFactor));
    slider_->setPageStep(stepsInOctave / 2);
    slider_->setMinimumWidth(50);
    slider_->setMaximumWidth(170);
    QWidget* holder = row->parentWidget();
    holder->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    holder->setMaximumWidth(row->minimumSize().width() + 130);
    holder->setEnabled(false);
    workspace.addTool(Workspace::Tools::Stretch, holder);

    connect(field_, &EntryField::entered, this, &StretchTools::enter);
    connect(field_, &EntryField::stepped, this, [this](int steps) {
        const double count = std::round(document_.project().timing.factor / factorKeyStep) + steps;
        setFactor(count * factorKeyStep);
    });
    connect(slider_, &QSlider::sliderPressed, &document_, &Document::beginDrag);
    connect(slider_, &QSlider::sliderReleased, &document_, &Document::endDrag);
    connect(slider_, &QSlider::valueChanged, this,
            [this](int step) { setFactor(factorAtSliderStep(step)); });
    connect(reset_, &QToolButton::clicked, this, [this] { setFactor(1); });
    connect(&document_, &Document::changed, holder, [this, holder] {
        holder->setEnabled(document_.isOpen());
        showFactor();
    });
    QMenu* menu = workspace.menu(Workspace::Menu::Time);
    QAction* type =
        workspace.addCommand(menu, {"type-factor", tr("Type the &Stretch"), {Qt::Key_T}}, [this] {
            field_->setFocus();
            field_->selectAll();
        });
    menu->insertAction(menu->actions().first(), type);
    showFactor();
}

void StretchTools::showFactor() {
    const double factor = document_.project().timing.factor;
    const bool isShort = std::abs(100 * factor - std::round(100 * factor)) < 1e-6;
    field_->showValue("×" + decimalText(factor, isShort ? 2 : 3));
    reset_->setEnabled(factor != 1);
    const QSignalBlocker quiet(slider_);
    if (factorAtSliderStep(slider_->value()) != factor) {
        slider_->setValue(sliderStepOf(factor));
    }
}

void StretchTools::setFactor(double factor) {
    document_.changeTiming(tr("Change Stretch"), [factor](Timing timing) {
        return withFactor(std::move(timing), factor);
    });
}

void StretchTools::enter(const QString& text) {
    // Full-width signs become plain, and a × left over from the old value gives way to a unit.
    QString typed = text.normalized(QString::NormalizationForm_KC).trimmed();
    typed.replace('*', 'x').replace(u'×', 'x');
    const QString bare = typed.startsWith('x', Qt::CaseInsensitive) ? typed.mid(1) : typed;
    const Position length = workspace_.view().whole().end;
    const int rateHz = workspace_.view().sampleRateHz();
    auto factor = parseNumber(bare.toStdString());
    factor = factor ? factor : numberWithUnit(typed, "x");
    if (factor) {
        setFactor(*factor);
    } else if (const auto percent = numberWithUnit(bare, "%")) {
        if (*percent >= 100 / limits::maxFactor && *percent <= 100 / limits::minFactor) {
            setFactor(100 / *percent);
        } else {
            workspace_.refuse(tr("The speed must be from %1% to %2%.")
                                  .arg(decimalText(100 / limits::maxFactor, 3),
                                       decimalText(100 / limits::minFactor, 0)));
        }
    } else if (const auto bpm = numberWithUnit(bare, "bpm")) {
        tempo_.whenTempoIsKnown([=, this] {
            document_.changeTiming(tr("Change Stretch"), [&](Timing timing) {
                return withResultTempo(std::move(timing), *bpm, length, rateHz);
            });
        });
    } else if (const auto seconds = parseSeconds(bare.toStdString())) {
        document_.changeTiming(tr("Change Stretch"), [&](const Timing& timing) {
            return withDuration(timing, *seconds, length, rateHz);
        });
    } else {
        workspace_.refuse(tr("“%1” is not a factor such as 1.5, a speed such as 60%, a tempo such "
                             "as 140 bpm, or a duration such as 3:30.")
                              .arg(text));
    }
}

} // namespace selebi
