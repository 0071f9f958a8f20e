#pragma once

#include "core/listening/trials.h"

namespace selebi {

constexpr std::string_view resultsExtension = "selebi-test";

/// Atomic. Throws Error, also if the path is that of a recording in the test.
void saveResults(const ListeningTest& test, const std::string& path);

/// Throws Error for a damaged file or one from a newer release. Does not look for the audio.
[[nodiscard]] ListeningTest loadResults(const std::string& path);

} // namespace selebi
