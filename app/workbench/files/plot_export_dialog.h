#pragma once

#include "widgets/plots/plot_sheet.h"

#include <QDialog>
#include <QTimer>

class QComboBox;
class QLabel;

namespace selebi {

class NumberField;

/// Asks for the size of exported plots, and shows how they will look.
class PlotExportDialog : public QDialog {
    Q_OBJECT

public:
    enum class Unit { Pixels, Millimetres };

    /// What turns pixels into millimetres and points.
    static constexpr int pixelsInInch = 300;

    PlotExportDialog(PlotSheet& sheet, Unit unit, QWidget* parent);

    /// Takes effect once the sheet is ready at the chosen size.
    void accept() override;

private:
    struct Size {
        QSizeF pixels;
        double textPixels = 0;
    };

    void offerSizes();
    void showSize(const Size& size);
    void resizeSheet();
    void showPreviewIfReady();
    [[nodiscard]] Size chosenSize() const;
    [[nodiscard]] double pixelsInUnit(const NumberField& field) const;
    [[nodiscard]] QString settingKey(const char* name) const;

    PlotSheet& sheet_;
    Unit unit_;
    std::vector<Size> sizes_; ///< of the presets
    QComboBox* preset_;
    NumberField* width_;
    NumberField* height_;
    NumberField* text_;
    QLabel* preview_;
    QLabel* state_;
    QTimer waiting_;
    bool isCrowded_ = false;
    bool isWanted_ = false; ///< accepted before the sheet was ready
};

} // namespace selebi
