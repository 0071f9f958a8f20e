#pragma once

#include "core/audio/audio_source.h"
#include "core/base/message.h"
#include "core/base/progress.h"
#include "core/project/project.h"

namespace selebi {

/// Reads about five seconds in all, however long the recording is. Throws Error or Cancelled.
[[nodiscard]] RecordingIdentity identityOf(const AudioSource& source,
                                           const Progress& progress = {});

/// Why a file does not seem to be the recording that a project was made for, or nothing if it
/// does. A copy at another level or in a lossy format passes. A project that holds no identity is
/// judged by how far its edits reach, and by the name of its recording.
[[nodiscard]] std::optional<Message> doubtAbout(const AudioSource& source, const std::string& path,
                                                const Project& project,
                                                const Progress& progress = {});

/// How many frames a recording must have for the project's markers, trim and edits to lie in it.
[[nodiscard]] Position framesNeededBy(const Project& project);

} // namespace selebi
