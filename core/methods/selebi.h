#pragma once

#include "core/methods/method.h"
#include "core/vocoder/vocoder.h"

namespace selebi {

/// Akaishi, Holighaus and Yatabe's SELEBI (Algorithm 1).
[[nodiscard]] Method selebiMethod();

[[nodiscard]] VocoderSetup selebiVocoder(const StretchJob& job);

} // namespace selebi
