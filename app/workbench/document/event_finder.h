#pragma once

#include "app/workbench/document/document.h"
#include "app/workbench/jobs/job.h"
#include "widgets/plots/view_state.h"

namespace selebi {

/// The analysed method's events in the whole recording, found from the visible part onward. An
/// edit shows at once, since it needs no detection.
class EventFinder : public QObject {
    Q_OBJECT

public:
    EventFinder(const Document& document, const ViewState& view, QObject* parent = nullptr);

    /// Whether the analysed method follows events at all.
    [[nodiscard]] bool isActive() const { return wanted_.method != nullptr; }
    /// In order, with the user's edits made, disabled ones included.
    [[nodiscard]] const std::vector<Event>& events() const { return events_; }
    /// Null if there is none at that position.
    [[nodiscard]] const Event* find(std::optional<Position> position) const;
    [[nodiscard]] bool isSearching() const { return job_.isBusy(); }

    /// Takes what was detected in a range, from whoever has it first.
    void take(Range range, const std::vector<Event>& detected);

signals:
    void changed();

private:
    /// What detection depends on, and nothing else.
    struct Wanted {
        SharedSource source;
        const Method* method = nullptr;
        std::optional<DetectionSettings> detection;
        Settings settings; ///< for a method without `detection`

        bool operator==(const Wanted&) const = default;
    };

    void refresh();
    void search(const Settings& settings, bool isTuning);
    void applyEditsAnew();

    const Document& document_;
    const ViewState& view_;
    Wanted wanted_;
    std::vector<Event> detected_;
    std::vector<EventEdit> edits_;
    std::vector<Event> events_;
    Job job_{Job::Pace::Patient};
};

} // namespace selebi
