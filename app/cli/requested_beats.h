#pragma once

#include "app/cli/console.h"
#include "app/cli/request.h"
#include "core/beats/beat.h"

#include <map>

namespace selebi::cli {

/// If the request has a use for beats: those of --read-beats within the trim, or else the
/// project's, to which those tracked within the trim are added if it has none there. Says where
/// there are none, and throws Error if a tempo is needed and there is none at all.
[[nodiscard]] std::vector<Beat> requestedBeats(const Request& request, const Project& project,
                                               const AudioFile& file, Console& console,
                                               const Progress& progress);

/// The project with these beats, if there are any, and conformed to them if --conform was given.
[[nodiscard]] Project projectConformed(Project project, const Request& request,
                                       std::span<const Beat> beats, const AudioSource& source);

/// The label and MIDI files that were asked for, as paths and contents.
[[nodiscard]] std::map<std::string, std::string> beatOutputs(const Request& request,
                                                             const Project& project,
                                                             std::span<const Beat> beats,
                                                             const AudioSource& source);

} // namespace selebi::cli
