#pragma once

namespace selebi {

/// For a process that only renders. Its threads share two heaps, since each heap keeps the most
/// that it ever held, and freed blocks are kept for the next. Call before any thread starts.
void tuneHeap();

} // namespace selebi
