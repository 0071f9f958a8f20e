#pragma once

#include "app/cli/request.h"

namespace selebi::cli {

/// The project file, or a new project, with the method and settings that were asked for selected.
/// Throws UsageError for an option that the method lacks, and Error for a bad project file.
[[nodiscard]] Project projectWithMethod(const Request& request);

/// Adds what depends on the recording: length, time map, trim, events and quantising.
[[nodiscard]] Project projectFitted(Project project, const Request& request, const AudioFile& file);

/// The silence that the time map asks for first, which no project holds.
[[nodiscard]] Position leadInFrames(const Request& request);

/// The project's time map, with that silence or with the start that the request's map leaves out.
[[nodiscard]] std::string timeMapText(const Project& project, const Request& request,
                                      Position sourceLength);

/// Those of the selected method, or SELEBI's if it follows none, within the trim.
[[nodiscard]] std::vector<Event> eventsOf(const Project& project, const SharedSource& source);

} // namespace selebi::cli
