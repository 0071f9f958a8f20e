#pragma once

namespace selebi {

/// Both give way to the window and the sound, which keep an ordinary priority.
enum class Urgency { Awaited, Background };

/// Makes the calling thread, and on Linux any that it starts, give way to more urgent ones.
/// Does nothing where priorities belong to whole processes.
void lowerThreadPriority(Urgency urgency);

/// Asks that the callback of an open ALSA stream of PortAudio's comes before all ordinary threads,
/// as it does by itself with other drivers. It is granted where the user has that right.
void raiseAlsaCallbackPriority(void* portAudioStream);

} // namespace selebi
