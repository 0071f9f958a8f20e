selebi_glob(sources .)
add_library(selebi-widgets STATIC ${sources})
selebi_run_moc(selebi-widgets)
selebi_join_folders(selebi-widgets)
target_link_libraries(selebi-widgets
    PUBLIC Selebi::core Qt6::Widgets Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6)
target_precompile_headers(selebi-widgets PRIVATE
    <QAbstractTableModel> <QAction> <QApplication> <QBoxLayout> <QComboBox> <QDialog> <QFileInfo>
    <QLabel> <QMainWindow> <QMenu> <QMouseEvent> <QPainter> <QPushButton> <QSettings> <QTableView>
    <QTimer> <QToolButton> <cmath> <complex> <functional> <memory> <mutex> <optional> <span>)

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB icons CONFIGURE_DEPENDS ${SELEBI_ICONS}/icons/*.svg)
qt_add_resources(selebi-widgets icons BASE ${SELEBI_ICONS} PREFIX / FILES ${icons})
qt_add_resources(selebi-widgets style BASE ${resources} PREFIX / FILES ${resources}/style.qss)
