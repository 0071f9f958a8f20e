#include "app/workbench/files/plot_export_dialog.h"

#include "widgets/controls/buttons.h"
#include "widgets/controls/number_field.h"
#include "widgets/style/theme.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QSettings>

namespace selebi {
namespace {

constexpr double pixelsInMillimetre = PlotExportDialog::pixelsInInch / 25.4;
constexpr double pixelsInPoint = PlotExportDialog::pixelsInInch / 72.0;
constexpr double fewestSheetPixels = 300;
constexpr double mostSheetPixels = 8000;
constexpr double smallestTextPixels = 8;
constexpr double largestTextPixels = 150;
/// The least that journals commonly allow in a figure.
constexpr double printedTextPoints = 7;
constexpr QSize previewRoom{520, 330};
constexpr int readinessCheckMs = 30;

} // namespace

PlotExportDialog::PlotExportDialog(PlotSheet& sheet, Unit unit, QWidget* parent)
    : QDialog(parent), sheet_(sheet), unit_(unit), preset_(new QComboBox), width_(new NumberField),
      height_(new NumberField), text_(new NumberField), preview_(new QLabel),
      state_(makeLabel({}, "dim")) {
    setWindowTitle(tr("Export Plots"));
    preset_->setObjectName("size");
    preset_->setPlaceholderText(tr("Custom"));
    preview_->setFixedSize(previewRoom);
    preview_->setAlignment(Qt::AlignCenter);
    preview_->setAccessibleName(tr("Preview"));
    auto* form = new QFormLayout;
    form->setSpacing(9);
    form->addRow(tr("&Size"), preset_);
    const auto addField = [&](NumberField* field, const char* key, const QString& label) {
        const bool isText = field == text_;
        const double pixels = pixelsInUnit(*field);
        field->setObjectName(key);
        field->setDecimals(unit == Unit::Pixels ? 0 : 1);
        field->setFewestDecimals(0);
        field->setSuffix(unit == Unit::Pixels ? " px" : isText ? " pt" : " mm");
        field->setRange((isText ? smallestTextPixels : fewestSheetPixels) / pixels,
                        (isText ? largestTextPixels : mostSheetPixels) / pixels);
        connect(field, &NumberField::refused, state_, &QLabel::setText);
        connect(field, &NumberField::valueChanged, this, [this] {
            preset_->setCurrentIndex(-1);
            resizeSheet();
        });
        form->addRow(label, field);
    };
    addField(width_, "width", tr("&Width"));
    addField(height_, "height", tr("&Height"));
    addField(text_, "text", tr("&Text"));
    state_->setWordWrap(true);
    form->addRow(state_);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(tr("&Export…"), QDialogButtonBox::AcceptRole);
    connect(buttons, &QDialogButtonBox::accepted, this, &PlotExportDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(16, 14, 16, 14);
    grid->setSpacing(14);
    grid->addWidget(preview_, 0, 0);
    grid->addLayout(form, 0, 1);
    grid->addWidget(buttons, 1, 0, 1, 2);

    connect(&waiting_, &QTimer::timeout, this, &PlotExportDialog::showPreviewIfReady);
    connect(preset_, &QComboBox::currentIndexChanged, this, [this](int index) {
        if (index >= 0) {
            showSize(sizes_[index]);
        }
    });
    offerSizes();
}

double PlotExportDialog::pixelsInUnit(const NumberField& field) const {
    return unit_ == Unit::Pixels ? 1 : &field == text_ ? pixelsInPoint : pixelsInMillimetre;
}

QString PlotExportDialog::settingKey(const char* name) const {
    return QString(unit_ == Unit::Pixels ? "files/png/" : "files/pdf/") + name;
}

void PlotExportDialog::offerSizes() {
    const auto offer = [this](const QString& name, const Size& size) {
        sizes_.push_back(size);
        preset_->addItem(name);
    };
    // On paper, a pixel of the screen becomes a point.
    const double enlarged = unit_ == Unit::Pixels ? 2 : pixelsInPoint;
    offer(tr("As in the window"),
          {QSizeF(sheet_.naturalSize()) * enlarged, smallFont().pixelSize() * enlarged});
    const double slide = unit_ == Unit::Pixels ? 1 : 2;
    offer(tr("Slide (16:9)"), {QSizeF(1920, 1080) * slide, 18 * slide});
    const double printedText = printedTextPoints * pixelsInPoint;
    const double printedHeight = std::round(sheet_.comfortableHeight() * printedText /
                                            smallFont().pixelSize() / pixelsInMillimetre);
    offer(tr("Page (170 mm wide)"), {QSizeF(170, printedHeight) * pixelsInMillimetre, printedText});
    offer(tr("Column (85 mm wide)"), {QSizeF(85, printedHeight) * pixelsInMillimetre, printedText});

    const QSettings settings;
    const int last = settings.value(settingKey("preset"), 0).toInt();
    if (last >= 0) {
        preset_->setCurrentIndex(last < preset_->count() ? last : 0);
    } else {
        showSize({settings.value(settingKey("size")).toSizeF(),
                  settings.value(settingKey("text")).toDouble()});
    }
}

void PlotExportDialog::showSize(const Size& size) {
    for (const auto& [field, pixels] : {std::pair{width_, size.pixels.width()},
                                        {height_, size.pixels.height()},
                                        {text_, size.textPixels}}) {
        const QSignalBlocker quiet(field);
        field->setValue(pixels / pixelsInUnit(*field));
    }
    resizeSheet();
}

PlotExportDialog::Size PlotExportDialog::chosenSize() const {
    return {QSizeF(width_->value(), height_->value()) * pixelsInUnit(*width_),
            text_->value() * pixelsInUnit(*text_)};
}

void PlotExportDialog::resizeSheet() {
    const Size size = chosenSize();
    const double scale = size.textPixels / smallFont().pixelSize();
    isCrowded_ = sheet_.setSize(size.pixels.toSize(), scale) < 0.97 * scale;
    state_->setText(tr("Drawing…"));
    waiting_.start(readinessCheckMs);
}

void PlotExportDialog::showPreviewIfReady() {
    if (!sheet_.isReady()) {
        return;
    }
    waiting_.stop();
    if (isWanted_) {
        accept();
        return;
    }
    QPixmap picture = QPixmap::fromImage(sheet_.preview(previewRoom * devicePixelRatio()));
    picture.setDevicePixelRatio(devicePixelRatio());
    preview_->setPixmap(picture);
    state_->setText(isCrowded_ ? tr("The text is made smaller, so that all plots fit.")
                               : QString());
}

void PlotExportDialog::accept() {
    for (NumberField* field : {width_, height_, text_}) {
        field->interpretText();
    }
    if (!sheet_.isReady()) {
        isWanted_ = true;
        waiting_.start(readinessCheckMs);
        return;
    }
    waiting_.stop();
    QSettings settings;
    settings.setValue(settingKey("preset"), preset_->currentIndex());
    settings.setValue(settingKey("size"), chosenSize().pixels);
    settings.setValue(settingKey("text"), chosenSize().textPixels);
    QDialog::accept();
}

} // namespace selebi
