#pragma once

#include "widgets/timing/field_grid.h"

class QVBoxLayout;

namespace selebi {

/// The Edit layout's list of stems, with a row of buttons for each. Hidden while it is empty.
class StemPanel : public FieldGrid {
    Q_OBJECT

public:
    struct Row {
        QString path;
        QList<QAction*> actions;
        bool isMissing = false;
    };

    explicit StemPanel(const QList<QAction*>& headingActions);

    void setRows(const std::vector<Row>& rows);
    /// Dims the name of a stem that is not heard.
    void setHeard(int row, bool isHeard);

private:
    QVBoxLayout* list_;
    QWidgetList names_;
};

} // namespace selebi
