#pragma once

#include "app/cli/console.h"
#include "app/cli/request.h"
#include "core/beats/beat.h"

#include <map>

namespace selebi::cli {

/// The beats within the trim, read or tracked, if the request has a use for any. Says where there
/// are none, and throws Error if a tempo is needed and there is none at all.
[[nodiscard]] std::vector<Beat> requestedBeats(const Request& request, const Project& project,
                                               const AudioFile& file, Console& console,
                                               const Progress& progress);

/// The project as it is, unless --conform was given.
[[nodiscard]] Project projectConformed(Project project, const Request& request,
                                       std::span<const Beat> beats, const AudioSource& source);

/// The label and MIDI files that were asked for, as paths and contents.
[[nodiscard]] std::map<std::string, std::string> beatOutputs(const Request& request,
                                                             const Project& project,
                                                             std::span<const Beat> beats,
                                                             const AudioSource& source);

} // namespace selebi::cli
