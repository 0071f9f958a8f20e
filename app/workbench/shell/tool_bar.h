#pragma once

#include <QToolBar>

#include <map>

class QToolButton;

namespace selebi {

/// The window's toolbar, in parts that features fill in any order. Where it is too narrow it gives
/// up what the menus have too, so that the layouts' buttons at its end stay in sight.
class ToolBar : public QToolBar {
    Q_OBJECT

public:
    /// From the left.
    enum class Part { Files, History, Transport, Clock, Stretch, Levels, Layouts };

    explicit ToolBar(QWidget* parent = nullptr);

    /// At the end of a part. Files have their icon text beside the icon.
    QToolButton* add(Part part, QAction* action);
    void add(Part part, QWidget* widget);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    [[nodiscard]] bool fits() const;
    void showFileLabels(bool shown);
    void showPart(Part part, bool shown);

    std::map<Part, QAction*> ends_;
    /// Those of the widgets. A command's own action cannot be hidden without losing its key.
    std::multimap<Part, QAction*> holders_;
    QList<QToolButton*> fileButtons_;
};

} // namespace selebi
