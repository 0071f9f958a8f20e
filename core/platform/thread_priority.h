#pragma once

namespace selebi {

/// Makes the calling thread, and any that it starts, give way to those that someone is waiting
/// for. Does nothing where priorities belong to whole processes.
void lowerThreadPriority();

/// Asks that the callback of an open ALSA stream of PortAudio's comes before all ordinary threads,
/// as it does by itself with other drivers. It is granted where the user has that right.
void raiseAlsaCallbackPriority(void* portAudioStream);

} // namespace selebi
