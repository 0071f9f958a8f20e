#include "app/workbench/files/export_dialog.h"

#include "widgets/controls/buttons.h"
#include "widgets/style/text.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>

namespace selebi {

ExportDialog::ExportDialog(const Offer& offer, QWidget* parent)
    : QDialog(parent), part_(new QComboBox), container_(new QComboBox), encoding_(new QComboBox),
      lowerGain_(new QCheckBox(tr("&Lower the gain if peaks would clip"))) {
    setWindowTitle(tr("Export Audio"));
    part_->setObjectName("part");
    container_->setObjectName("container");
    encoding_->setObjectName("encoding");
    part_->addItem(tr("Everything (%1)").arg(timeText(offer.wholeSeconds)));
    if (offer.selectionSeconds > 0) {
        part_->addItem(tr("The selection (%1)").arg(timeText(offer.selectionSeconds)));
    }
    for (const ContainerInfo& info : allContainers()) {
        container_->addItem(info.name, static_cast<int>(info.container));
    }
    container_->setCurrentIndex(container_->findData(static_cast<int>(offer.format.container)));
    lowerGain_->setChecked(true);
    connect(container_, &QComboBox::currentIndexChanged, this,
            [this] { offerEncodings(format().encoding); });
    connect(encoding_, &QComboBox::currentIndexChanged, this, [this] {
        lowerGain_->setEnabled(format().encoding != Encoding::Float32 &&
                               format().encoding != Encoding::Float64);
    });
    offerEncodings(offer.format.encoding);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(tr("&Export…"), QDialogButtonBox::AcceptRole);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* form = new QFormLayout(this);
    form->setContentsMargins(16, 14, 16, 14);
    form->setSpacing(9);
    form->addRow(tr("Candidate"), makeLabel(offer.name));
    form->addRow(tr("&Part"), part_);
    form->addRow(tr("&Format"), container_);
    form->addRow(tr("&Bit depth"), encoding_);
    form->addRow(QString(), lowerGain_);
    form->addRow(buttons);
}

void ExportDialog::offerEncodings(Encoding wanted) {
    const Container container = format().container;
    encoding_->clear();
    for (const Encoding encoding : infoOf(container).encodings) {
        encoding_->addItem(coreText(encodingLabel(encoding)), static_cast<int>(encoding));
    }
    encoding_->setCurrentIndex(
        encoding_->findData(static_cast<int>(nearestFormat(container, wanted).encoding)));
    encoding_->setEnabled(encoding_->count() > 1);
}

AudioFormat ExportDialog::format() const {
    return {static_cast<Container>(container_->currentData().toInt()),
            static_cast<Encoding>(encoding_->currentData().toInt())};
}

bool ExportDialog::onlySelection() const {
    return part_->currentIndex() == 1;
}

bool ExportDialog::clips() const {
    return !lowerGain_->isChecked();
}

} // namespace selebi
