#pragma once

#include "widgets/plots/plot_canvas.h"
#include "widgets/plots/view_state.h"

#include <QPixmap>
#include <QWidget>

class QHBoxLayout;
class QToolButton;

namespace selebi {

/// One plot in the stack: a header, the shared time axis, and the selection, playhead, zooming
/// and seeking that all plots have. A subclass gives its axes and paints its data. What it paints
/// is kept until redraw(), so the playhead moves at the cost of a copy.
class Lane : public QWidget {
    Q_OBJECT

public:
    /// Beside the data, in every lane alike.
    static constexpr int leftMargin = 46;
    static constexpr int rightMargin = 53;

    struct LegendEntry {
        QColor colour;
        QString label;
    };

    /// What the axes measure. Only an exported plot has room to say so.
    struct AxisTitles {
        QString left;
        QString right;
        QString bottom;
    };

    explicit Lane(ViewState& view, QWidget* parent = nullptr);

    void setTitle(const QString& title, const QString& detail = {});
    [[nodiscard]] QString title() const { return title_; }
    /// Says across the plot why it is empty.
    void setNote(const QString& note);
    [[nodiscard]] QString note() const { return note_; }
    /// At the right of the header, after those added before.
    void addControl(QWidget* control);
    /// Gives the header a button that hides the lane.
    void makeClosable();
    /// Gives the header a button that asks for the whole window, as a double-click on it then does.
    void makeFillable();
    /// Turns that button into the way back.
    void showAsFilling(bool fills);

    [[nodiscard]] QRect plotArea() const;
    /// Of the plot area, in the screen's pixels, up to a size that is quick to fill.
    [[nodiscard]] QSize pixelSize() const;
    [[nodiscard]] double xOf(double position) const;
    [[nodiscard]] double xOf(Position position) const { return xOf(static_cast<double>(position)); }
    [[nodiscard]] double positionAt(double x) const;
    /// The nearest frame that is in the recording.
    [[nodiscard]] Position frameAt(double x) const;
    /// Along leftAxis().
    [[nodiscard]] double yOf(double value) const;
    [[nodiscard]] double valueAt(double y) const;

    /// Up to date, for painting elsewhere.
    [[nodiscard]] PlotCanvas& canvas();
    [[nodiscard]] AxisTitles axisTitles() const;
    /// While it is set, pixelSize() is that of a lane of this size with `scale` pixels to each of
    /// its own, so that an export gets data as fine as it needs.
    void setSheetSize(std::optional<QSize> size, double scale = 1);
    /// Whoever supplies its data tells by this whether more is on the way.
    void addSupplier(std::function<bool()> isBusy) { suppliers_.push_back(std::move(isBusy)); }
    [[nodiscard]] bool awaitsData() const;
    /// Paints it afresh.
    void redraw();

signals:
    /// It was shown or resized, and may need data for other pixels.
    void reshaped();
    void closeRequested();
    void fillRequested();

protected:
    [[nodiscard]] ViewState& view() const { return view_; }
    void setHeaderHeight(int pixels);
    /// Room below the data, for paintMargins().
    void setFooterHeight(int pixels) { footerHeight_ = pixels; }

    [[nodiscard]] virtual Axis leftAxis() const { return {}; }
    [[nodiscard]] virtual Axis rightAxis() const { return {}; }
    [[nodiscard]] virtual QString footerTitle() const { return {}; }
    /// Asked for again after curvesChanged(), and when the theme changes.
    [[nodiscard]] virtual std::vector<Curve> curves() const { return {}; }
    void curvesChanged();
    [[nodiscard]] virtual std::vector<LegendEntry> legend() const { return {}; }
    /// Below the curves and above them, within plotArea(); then anywhere.
    virtual void paintData(QPainter& /*painter*/) {}
    virtual void paintMarks(QPainter& /*painter*/) {}
    virtual void paintMargins(QPainter& /*painter*/) {}
    /// What lies under the pointer, besides the time.
    [[nodiscard]] virtual QString describe(QPointF /*point*/) const { return {}; }

    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    enum class Drag { None, Undecided, Selecting, Panning };

    [[nodiscard]] QMargins margins() const;
    QToolButton* addCornerButton(const QString& icon, const QString& name);
    void paintHeader(QPainter& painter) const;
    void paintCursors(QPainter& painter) const;
    /// Repaints only the columns that a line leaves and enters.
    void moveLine(int& x, std::optional<double> position);
    /// The far end of the selection, if `x` is on one of its ends.
    [[nodiscard]] std::optional<double> anchorForEdgeAt(double x) const;
    /// Where a selection's end goes for the pointer at `x`. Alt frees it from snapping.
    [[nodiscard]] double edgeAt(double x, Qt::KeyboardModifiers modifiers) const;

    ViewState& view_;
    PlotCanvas canvas_;
    QHBoxLayout* controls_;
    int cornerButtonCount_ = 0;
    QToolButton* fillButton_ = nullptr;
    int headerHeight_ = 0;
    int footerHeight_ = 0;
    std::optional<QSize> sheetPixels_;
    std::vector<std::function<bool()>> suppliers_;
    QString title_;
    QString detail_;
    QString note_;
    Axis left_;
    QPixmap drawn_;
    bool isStale_ = true;
    bool curvesAreStale_ = true;
    int playheadX_ = 0;
    int pointerX_ = 0;
    Drag drag_ = Drag::None;
    double pressX_ = 0;
    double anchor_ = 0;
};

/// Zooms at `anchor`, or scrolls for a sideways wheel or with Shift.
void applyWheel(ViewState& view, const QWheelEvent& event, double anchor);

} // namespace selebi
