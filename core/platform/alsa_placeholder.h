#pragma once

namespace selebi {

/// Call before PortAudio starts. Version 19.6 aborts the program unless ALSA names a default device
/// or one that cannot be opened, so this adds one of the latter to ALSA's settings in memory.
void addPlaceholderAlsaDevice();

} // namespace selebi
