# Only Debian's QCustomPlot describes itself to CMake.
find_package(QCustomPlotQt6 QUIET)
if(NOT QCustomPlotQt6_FOUND)
    find_path(SELEBI_QCUSTOMPLOT_HEADERS qcustomplot.h REQUIRED)
    find_library(SELEBI_QCUSTOMPLOT NAMES qcustomplot-qt6 QCustomPlotQt6 REQUIRED)
    add_library(QCustomPlotQt6::QCustomPlotQt6 UNKNOWN IMPORTED)
    set_target_properties(QCustomPlotQt6::QCustomPlotQt6 PROPERTIES
        IMPORTED_LOCATION ${SELEBI_QCUSTOMPLOT} INTERFACE_INCLUDE_DIRECTORIES ${SELEBI_QCUSTOMPLOT_HEADERS})
endif()
target_compile_definitions(QCustomPlotQt6::QCustomPlotQt6 INTERFACE QCUSTOMPLOT_USE_LIBRARY)
