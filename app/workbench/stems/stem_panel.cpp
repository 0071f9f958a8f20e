#include "app/workbench/stems/stem_panel.h"

#include "widgets/controls/buttons.h"
#include "widgets/style/text.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QLabel>
#include <QStyle>

namespace selebi {
namespace {

/// Cut in the middle, since the names of stems mostly differ at their ends.
class StemName : public QLabel {
public:
    explicit StemName(const QString& path) : name_(QFileInfo(path).completeBaseName()) {
        setTextFormat(Qt::PlainText);
        setText(name_);
        setToolTip(plainToolTip(path));
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override {
        setText(fontMetrics().elidedText(name_, Qt::ElideMiddle, width()));
    }

private:
    QString name_;
};

} // namespace

StemPanel::StemPanel(const QList<QAction*>& headingActions) : list_(new QVBoxLayout(new QWidget)) {
    setObjectName("stems");
    // A stem that is left muted by mistake must be plain to see.
    setStyleSheet("QToolButton:checked { background: palette(highlight); "
                  "color: palette(highlighted-text); }");
    addHeading(tr("Stems"), headingActions);
    list_->setContentsMargins({});
    list_->setSpacing(3);
    addWide(list_->parentWidget());
}

void StemPanel::setRows(const std::vector<Row>& rows) {
    for (QWidget* name : std::exchange(names_, {})) {
        name->parentWidget()->hide();
        name->parentWidget()->deleteLater(); // one of its buttons may be the caller
    }
    for (const Row& row : rows) {
        auto* line = new QHBoxLayout(new QWidget);
        line->setContentsMargins({});
        line->setSpacing(3);
        names_.append(new StemName(row.path));
        names_.back()->setProperty("warning", row.isMissing);
        line->addWidget(names_.back(), 1);
        for (QAction* action : row.actions) {
            QToolButton* button = makeFramedButton(action);
            button->setAccessibleName(action->toolTip());
            button->setMinimumWidth(fontMetrics().height() + 8);
            button->setFixedHeight(fontMetrics().height() + 4);
            line->addWidget(button);
        }
        list_->addWidget(line->parentWidget());
    }
    setVisible(!rows.empty());
}

void StemPanel::setHeard(int row, bool isHeard) {
    if (QWidget* name = names_[row]; name->property("dim").toBool() == isHeard) {
        name->setProperty("dim", !isHeard);
        style()->unpolish(name);
        style()->polish(name);
    }
}

} // namespace selebi
