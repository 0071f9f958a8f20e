#pragma once

#include "core/methods/method.h"
#include "core/vocoder/vocoder.h"

namespace selebi {

/// This project's own method: pinned attacks, and three resolutions that share one rotation.
[[nodiscard]] Method selebiPlusMethod();

[[nodiscard]] VocoderSetup selebiPlusVocoder(const StretchJob& job);

} // namespace selebi
