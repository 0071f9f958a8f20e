#pragma once

#include "app/workbench/document/document.h"
#include "app/workbench/jobs/job.h"

#include <QLockFile>

namespace selebi {

/// Keeps a copy of unsaved work, a second behind, and removes it once the work is saved or given
/// up. A lock tells a copy whose window is still open from one that a crash left.
class Recovery : public QObject {
    Q_OBJECT

public:
    /// What a crash left. No other window is offered it while this lives.
    struct Remains {
        QString copyPath;    ///< a project file
        QString projectPath; ///< empty if the work was never saved
        QString name;
        std::shared_ptr<QLockFile> lock;

        void discard() const;
    };

    explicit Recovery(const Document& document, QObject* parent = nullptr);
    ~Recovery() override;

    /// The newest, if there are any.
    [[nodiscard]] static std::optional<Remains> findRemains();
    /// Makes recovered work this window's own copy, with no moment at which there is none.
    void takeOver(const Remains& remains);

signals:
    void failed(const QString& cause);

private:
    struct Copy;

    void refresh();
    void writeCopy();
    void removeCopy();

    const Document& document_;
    std::shared_ptr<Copy> copy_;
    QTimer delay_;
    Job writing_;
};

} // namespace selebi
