#pragma once

#include "core/playback/player.h"

#include <QDialog>

class QComboBox;
class QLabel;

namespace selebi {

/// What the user last chose, or the system's default.
[[nodiscard]] DeviceChoice rememberedDevice();

/// Chooses the device and its buffer. A choice takes effect, and is remembered, at once.
class DeviceDialog : public QDialog {
    Q_OBJECT

public:
    explicit DeviceDialog(Player& player, QWidget* parent = nullptr);

private:
    void apply();
    void refresh();
    void listDevices(const DeviceStatus& status);

    Player& player_;
    QComboBox* devices_;
    QComboBox* buffers_;
    QLabel* state_;
    QLabel* problem_;
    std::optional<std::vector<std::string>> listed_;
};

} // namespace selebi
