#include "app/workbench/listening/device_dialog.h"

#include "widgets/listening/labels.h"
#include "widgets/style/text.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QSettings>
#include <QTimer>

namespace selebi {

namespace {

constexpr const char* deviceNameKey = "sound/device";
constexpr const char* deviceBufferKey = "sound/bufferFrames";

} // namespace

DeviceChoice rememberedDevice() {
    const QSettings settings;
    return {settings.value(deviceNameKey).toString().toStdString(),
            settings.value(deviceBufferKey).toInt()};
}

DeviceDialog::DeviceDialog(Player& player, QWidget* parent)
    : QDialog(parent), player_(player), devices_(new QComboBox), buffers_(new QComboBox),
      state_(makeNote("dim")), problem_(makeNote("warning")) {
    setWindowTitle(tr("Sound Device"));
    devices_->setObjectName("devices");
    devices_->setMinimumContentsLength(36);
    devices_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    buffers_->setObjectName("buffers");
    buffers_->setToolTip(plainToolTip(
        tr("A small buffer answers sooner. Choose a larger one if the sound has gaps.")));
    buffers_->addItem(tr("Automatic"), 0);
    for (int frames = 64; frames <= 8192; frames *= 2) {
        buffers_->addItem(tr("%1 frames").arg(frames), frames);
    }
    buffers_->setCurrentIndex(std::max(0, buffers_->findData(player.device().choice.bufferFrames)));

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QPushButton* retry = buttons->addButton(tr("&Look Again"), QDialogButtonBox::ResetRole);
    retry->setObjectName("retry");
    retry->setToolTip(tr("Look for devices again, and open the chosen one."));
    auto* report = new QVBoxLayout;
    report->addWidget(state_);
    report->addWidget(problem_);
    auto* form = new QFormLayout;
    form->addRow(tr("&Output"), devices_);
    form->addRow(tr("&Buffer"), buffers_);
    form->addRow(QString(" "), report);
    for (QLabel* label : {state_, problem_}) {
        label->setMinimumHeight(3 * fontMetrics().lineSpacing());
        label->setAlignment(Qt::AlignTop);
    }
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(form, 1);
    layout->addWidget(buttons);
    layout->setSizeConstraint(QLayout::SetFixedSize);

    connect(devices_, &QComboBox::activated, this, &DeviceDialog::apply);
    connect(buffers_, &QComboBox::activated, this, &DeviceDialog::apply);
    connect(retry, &QPushButton::clicked, this, &DeviceDialog::apply);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &DeviceDialog::refresh);
    timer->start(200);
    if (const DeviceStatus status = player.device(); status.state != DeviceState::Open) {
        player.setDevice(status.choice);
    }
    refresh();
}

void DeviceDialog::apply() {
    QSettings settings;
    settings.setValue(deviceNameKey, devices_->currentData());
    settings.setValue(deviceBufferKey, buffers_->currentData());
    player_.setDevice(rememberedDevice());
    refresh();
}

void DeviceDialog::refresh() {
    const DeviceStatus status = player_.device();
    if (status.names != listed_) {
        listDevices(status);
    }
    const bool failed = status.state == DeviceState::Failed;
    state_->setVisible(!failed);
    problem_->setVisible(failed);
    problem_->setText(messageText(status.problem));
    if (status.state != DeviceState::Open) {
        state_->setText(tr("Opening…"));
        return;
    }
    state_->setText(tr("%1 · channels: %2 · buffer: %3 frames\nDelay: %4 ms · underruns: %5")
                        .arg(frequencyText(status.format.sampleRateHz))
                        .arg(status.format.channelCount)
                        .arg(status.format.bufferFrames)
                        .arg(qRound(1000 * std::max(0.0, status.latencySeconds)))
                        .arg(status.underruns));
}

void DeviceDialog::listDevices(const DeviceStatus& status) {
    listed_ = status.names;
    devices_->clear();
    devices_->addItem(tr("System default"), QString(""));
    for (const std::string& name : status.names) {
        devices_->addItem(QString::fromStdString(name), QString::fromStdString(name));
    }
    const QString chosen = QString::fromStdString(status.choice.name);
    if (devices_->findData(chosen) < 0) {
        devices_->addItem(tr("%1 (not available)").arg(chosen), chosen);
    }
    devices_->setCurrentIndex(devices_->findData(chosen));
}

} // namespace selebi
