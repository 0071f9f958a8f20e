#include "widgets/listening/text_table.h"

#include "widgets/style/text.h"
#include "widgets/style/theme.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace selebi {

namespace {

/// Roomy cells, which keep their colours when their row is selected.
class RoomyCells final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option,
                                 const QModelIndex& at) const override {
        return QStyledItemDelegate::sizeHint(option, at) + QSize(6 * padding, 0);
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& at) const override {
        if (option.state.testFlag(QStyle::State_Selected)) {
            painter->fillRect(option.rect, theme().plot);
            painter->fillRect(option.rect, withAlpha(theme().accent, 0.22));
        }
        QStyleOptionViewItem plain = option;
        plain.state &= ~(QStyle::State_Selected | QStyle::State_HasFocus);
        plain.rect.adjust(padding, 0, -padding, 0);
        QStyledItemDelegate::paint(painter, plain, at);
    }

private:
    static constexpr int padding = 4;
};

} // namespace

class TextTable::Model final : public QAbstractTableModel {
public:
    Model(std::vector<Column> columns, QObject* parent)
        : QAbstractTableModel(parent), columns_(std::move(columns)) {}

    void setRows(int count, Cells cells) {
        if (count == rowCount_ && count > 0) {
            cells_ = std::move(cells);
            emit dataChanged(index(0, 0), index(count - 1, columnCount({}) - 1));
            return;
        }
        beginResetModel();
        rowCount_ = count;
        cells_ = std::move(cells);
        endResetModel();
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : rowCount_;
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(columns_.size());
    }

    [[nodiscard]] QVariant data(const QModelIndex& at, int role) const override {
        if (!at.isValid()) {
            return {};
        }
        const Cell cell = cells_(at.row(), at.column());
        if (role == Qt::TextAlignmentRole) {
            return cell.isRemark ? QVariant::fromValue(Qt::Alignment(Qt::AlignCenter))
                                 : alignmentOf(at.column());
        }
        if (role == Qt::ForegroundRole && cell.isRemark) {
            return theme().dimText;
        }
        if (role == Qt::FontRole && (cell.isBest || cell.isLink)) {
            QFont font;
            font.setBold(cell.isBest);
            font.setUnderline(cell.isLink);
            return font;
        }
        if (role == Qt::ForegroundRole && (cell.isBest || cell.isLink)) {
            return cell.isLink ? theme().accent : theme().result;
        }
        return role == Qt::DisplayRole ? cell.text : QVariant();
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation,
                                      int role) const override {
        if (orientation != Qt::Horizontal || section < 0 || section >= std::ssize(columns_)) {
            return {};
        }
        const Column& column = columns_[section];
        if (role == Qt::ToolTipRole && !column.help.isEmpty()) {
            return plainToolTip(column.help);
        }
        if (role == Qt::TextAlignmentRole) {
            return alignmentOf(section);
        }
        return role == Qt::DisplayRole ? column.title : QVariant();
    }

private:
    [[nodiscard]] QVariant alignmentOf(int column) const {
        return QVariant::fromValue(Qt::AlignVCenter |
                                   (columns_[column].isNumber ? Qt::AlignRight : Qt::AlignLeft));
    }

    std::vector<Column> columns_;
    int rowCount_ = 0;
    Cells cells_;
};

TextTable::TextTable(std::vector<Column> columns, QWidget* parent)
    : QTableView(parent), model_(new Model(std::move(columns), this)) {
    setModel(model_);
    setItemDelegate(new RoomyCells(this));
    setShowGrid(false);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setResizeContentsPrecision(50);
    horizontalHeader()->setMaximumSectionSize(20 * fontMetrics().height());
    horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    connect(this, &QTableView::clicked, this,
            [this](const QModelIndex& at) { emit chosen(at.row(), at.column()); });
}

void TextTable::setRows(int count, Cells cells) {
    model_->setRows(count, std::move(cells));
}

void TextTable::fixWidths(const QStringList& samples) {
    constexpr int padding = 16;
    horizontalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    for (int column = 0; column < samples.size(); ++column) {
        const QString title =
            model_->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString();
        const int width = fontMetrics().size(0, title + '\n' + samples[column]).width() + padding;
        setColumnWidth(column, width);
        fixedWidth_ += isColumnHidden(column) ? 0 : width;
    }
    horizontalHeader()->setStretchLastSection(true);
    updateGeometry();
}

QSize TextTable::sizeHint() const {
    QSize size = QTableView::sizeHint();
    if (fixedWidth_ > 0) {
        size.setWidth(fixedWidth_ + verticalScrollBar()->sizeHint().width());
    }
    return size;
}

void TextTable::keyPressEvent(QKeyEvent* event) {
    if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) &&
        currentIndex().isValid()) {
        emit chosen(currentIndex().row(), -1);
    } else {
        QTableView::keyPressEvent(event);
    }
}

} // namespace selebi
