#pragma once

#include "core/base/range.h"
#include "core/platform/file.h"

#include <vector>

namespace selebi {

/// The bytes of each recording in an Ogg file that has several end to end, as a recorded radio
/// stream does. libsndfile reads only the first. Any other file is a single link.
[[nodiscard]] std::vector<Range> oggLinks(const File& file);

/// Whether the last whole page of a link says that more should follow.
[[nodiscard]] bool oggLinkIsUnfinished(const File& file, Range link);

} // namespace selebi
