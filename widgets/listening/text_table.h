#pragma once

#include <QTableView>

#include <functional>

namespace selebi {

/// A read-only table whose cells are asked for as they are shown.
class TextTable : public QTableView {
    Q_OBJECT

public:
    struct Column {
        QString title;
        QString help;
        bool isNumber = true;
    };
    struct Cell {
        QString text;
        bool isBest = false;
        bool isLink = false;
        bool isRemark = false; ///< dim, and centred
    };
    using Cells = std::function<Cell(int row, int column)>;

    explicit TextTable(std::vector<Column> columns, QWidget* parent = nullptr);

    /// Keeps the current row if the count is the same.
    void setRows(int count, Cells cells);
    /// Gives each column the width of its title or of its sample, whichever is wider, so that
    /// none moves as its cells fill. The table then asks for just that room.
    void fixWidths(const QStringList& samples);
    [[nodiscard]] QSize sizeHint() const override;

signals:
    /// By a click, or by Enter, which gives no column (-1).
    void chosen(int row, int column);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    class Model;
    Model* model_;
    int fixedWidth_ = 0;
};

} // namespace selebi
