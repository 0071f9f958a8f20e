#pragma once

#include "app/workbench/shell/workspace.h"

namespace selebi {

class FiguresView;
class Overview;
class SourceView;

/// The original and every candidate's result, each level with its row of the figures, under an
/// overview and a ruler. Only the lanes in sight are drawn, and none while it is hidden.
class ResultStack : public QWidget {
    Q_OBJECT

public:
    ResultStack(Workspace& workspace, const SourceView& sourceView, FiguresView& figures);
    ~ResultStack() override;

    /// Of the spectrograms, or 0 for waveforms.
    void setWindowSeconds(double seconds);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Row;

    [[nodiscard]] Row& rowFor(int id);
    [[nodiscard]] int nameWidth() const;
    [[nodiscard]] double commonPeak() const;
    void fitTable();
    void arrange();
    void refresh();
    void refreshOverview();

    Workspace& workspace_;
    const SourceView& sourceView_;
    FiguresView& figures_;
    Overview* overview_;
    Lane* ruler_;
    QWidget* body_; ///< level with the table's viewport
    std::map<int, std::unique_ptr<Row>> rows_;
    double windowSeconds_ = 0;
    bool isArranging_ = false;
    int overviewColumns_ = 0; ///< as last asked for
    Job overviewJob_{Job::Pace::Patient};
};

} // namespace selebi
