#include "app/workbench/files/export_dialog.h"

#include "app/workbench/files/peak_choice.h"
#include "app/workbench/files/peak_finder.h"
#include "widgets/controls/buttons.h"
#include "widgets/style/text.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>

namespace selebi {

ExportDialog::ExportDialog(Workspace& workspace, AudioFormat format)
    : QDialog(&workspace), part_(new QComboBox), container_(new QComboBox),
      encoding_(new QComboBox), peaks_(new PeakChoice), peak_(makeLabel()),
      outcome_(makeLabel({}, "dim")) {
    const Document& document = workspace.document();
    setWindowTitle(tr("Export Audio"));
    part_->setObjectName("part");
    container_->setObjectName("container");
    encoding_->setObjectName("encoding");
    peak_->setObjectName("peak");
    outcome_->setObjectName("outcome");
    outcome_->setWordWrap(true);
    outcome_->setAlignment(Qt::AlignTop);
    outcome_->setMinimumHeight(3 * fontMetrics().lineSpacing()); // so that the dialog keeps still
    offerParts(workspace);
    for (const ContainerInfo& info : allContainers()) {
        container_->addItem(info.name, static_cast<int>(info.container));
    }
    container_->setCurrentIndex(container_->findData(static_cast<int>(format.container)));
    offerEncodings(format.encoding);
    peaks_->showChoiceOf(document.project());
    connect(container_, &QComboBox::currentIndexChanged, this,
            [this] { offerEncodings(this->format().encoding); });
    for (const QComboBox* list : std::initializer_list<QComboBox*>{part_, encoding_, peaks_}) {
        connect(list, &QComboBox::currentIndexChanged, this, &ExportDialog::showPeak);
    }
    showPeak();

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(tr("&Export…"), QDialogButtonBox::AcceptRole);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* form = new QFormLayout(this);
    form->setContentsMargins(16, 14, 16, 14);
    form->setSpacing(9);
    form->addRow(tr("Candidate"), makeLabel(document.nameOf(document.project().selectedId)));
    form->addRow(tr("&Part"), part_);
    form->addRow(tr("&Format"), container_);
    form->addRow(tr("&Bit depth"), encoding_);
    form->addRow(tr("Peak"), peak_);
    form->addRow(tr("If too &high"), peaks_);
    form->addRow(QString(), outcome_);
    form->addRow(buttons);
}

void ExportDialog::offerParts(Workspace& workspace) {
    const Document& document = workspace.document();
    const int id = document.project().selectedId;
    const auto offer = [&](const QString& name, Range part) {
        part_->addItem(
            name.arg(timeText(workspace.view().secondsAt(static_cast<double>(part.length())))));
        finders_.push_back(new PeakFinder(workspace, part, this));
        connect(finders_.back(), &PeakFinder::changed, this, &ExportDialog::showPeak);
    };
    offer(tr("Everything (%1)"), {0, document.rendition(id)->frameCount()});
    selection_ = document.framesOf(id, workspace.view().exactSelection());
    if (!selection_.empty()) {
        offer(tr("The selection (%1)"), selection_);
    }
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

ExportOptions ExportDialog::options() const {
    return {.format = format(),
            .range = part_->currentIndex() == 1 ? std::optional(selection_) : std::nullopt,
            .peaks = peaks_->handling()};
}

QString ExportDialog::outcomeFor(const PeakFinder& finder) const {
    const Encoding encoding = format().encoding;
    if (peaks_->handling() == PeakHandling::Limit) {
        return tr("Only the moments that would pass %1 dB are turned down.")
            .arg(decimalText(limiterCeilingDb(encoding), 1));
    }
    if (encoding == Encoding::Float32 || encoding == Encoding::Float64) {
        return tr("A float file holds any peak, so the level stays as it is.");
    }
    if (finder.state() != PeakFinder::State::Found) {
        return {};
    }
    if (finder.peak() <= 1) {
        return tr("The peak fits, so the level stays as it is.");
    }
    return (peaks_->handling() == PeakHandling::Lower
                ? tr("The whole file becomes %1 dB quieter.")
                : tr("Up to %1 dB is cut off the peaks, which distorts them."))
        .arg(decimalText(20 * std::log10(finder.peak()), 1));
}

void ExportDialog::showPeak() {
    const PeakFinder& finder = *finders_[part_->currentIndex()];
    const QString level = PeakChoice::peakText(finder.peak());
    switch (finder.state()) {
    case PeakFinder::State::Searching:
        peak_->setText(finder.peak() > 0 ? tr("%1 so far").arg(level) : tr("Measuring…"));
        break;
    case PeakFinder::State::Found:
        peak_->setText(finder.peak() > 1 ? tr("%1, above full scale").arg(level) : level);
        break;
    case PeakFinder::State::Unknown:
        peak_->setText(tr("Not known before it is written"));
        break;
    }
    outcome_->setText(outcomeFor(finder));
}

} // namespace selebi
