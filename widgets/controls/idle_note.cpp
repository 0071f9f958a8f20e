#include "widgets/controls/idle_note.h"

#include "core/methods/common_parameters.h"
#include "widgets/controls/buttons.h"
#include "widgets/style/text.h"
#include "widgets/style/theme.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>

namespace selebi {
namespace {

constexpr QMargins aroundNote{10, 4, 6, 2};

} // namespace

IdleNote::IdleNote(QWidget* parent)
    : QFrame(parent), label_(makeLabel()), offer_(new QPushButton(tr("Use SELEBI+"))) {
    label_->setWordWrap(true);
    label_->setFont(smallFont());
    offer_->setObjectName("use-selebi-plus");
    offer_->setFocusPolicy(Qt::TabFocus);
    offer_->setToolTip(plainToolTip(tr("SELEBI+ keeps hits sharp at any speed.")));
    connect(offer_, &QPushButton::clicked, this, &IdleNote::selebiPlusWanted);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(aroundNote + QMargins(8, 6, 8, 6));
    layout->addWidget(label_);
    layout->addWidget(offer_, 0, Qt::AlignLeft);
    hide();
}

QString IdleNote::text() const {
    return label_->text();
}

QString IdleNote::textFor(const Rendition& rendition, const Idleness& idleness) {
    const Method& method = *rendition.method();
    const QString name = coreText(method.name);
    const Parameter& phase = parameters::phase();
    const QString plain = phase.choices[rendition.job().settings.getInteger(phase)].label;
    const bool isUntouched = idleness.kind == Idleness::Kind::Untouched;
    QStringList sentences;
    if (idleness.kind == Idleness::Kind::PartlyPlain) {
        sentences << tr("%1% of the recording is stretched by less than ×1, where %2 does nothing "
                        "for hits and is plain %3.")
                         .arg(decimalText(100 * idleness.shortenedShare, 0), name, plain);
    } else if (idleness.kind == Idleness::Kind::Plain) {
        sentences
            << tr("At ×1 and under, %1 does nothing for hits and is plain %2.").arg(name, plain);
    } else if (rendition.isVarispeed()) {
        sentences << tr("With varispeed the sound is only resampled, so the method does nothing.");
    } else {
        sentences << tr("At ×1, %1 has nothing to stretch and passes the sound on.").arg(name);
    }
    if (rendition.isVarispeed()) {
        if (!isUntouched) {
            sentences << tr("With varispeed the method stretches only by the pitch shift.");
        }
    } else if (!rendition.hasSteadyPitch()) {
        sentences << tr("The pitch curve counts: it multiplies the factor.");
    } else if (rendition.pitchRatio() != 1) {
        sentences << tr("The pitch shift counts: it multiplies the factor by %1.")
                         .arg(decimalText(rendition.pitchRatio(), 2));
    }
    if (!idleness.idleKeys.empty()) {
        sentences << tr("Dimmed settings do not change the sound.");
    }
    return sentences.join(' ');
}

void IdleNote::describe(const Rendition* rendition) {
    const Idleness idleness = rendition ? idlenessOf(*rendition) : Idleness();
    const bool isIdle = rendition && idleness.kind != Idleness::Kind::None;
    label_->setText(isIdle ? textFor(*rendition, idleness) : QString());
    offer_->setVisible(idleness.needsStretching && !(rendition && rendition->isVarispeed() &&
                                                     idleness.kind == Idleness::Kind::Untouched));
    setVisible(isIdle);
}

void IdleNote::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(withAlpha(theme().accent, 0.13));
    painter.drawRoundedRect(rect().marginsRemoved(aroundNote), 5, 5);
}

} // namespace selebi
