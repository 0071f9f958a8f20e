#pragma once

namespace selebi {

/// Makes the calling thread, and any that it starts, give way to those that someone is waiting
/// for. Does nothing where priorities belong to whole processes.
void lowerThreadPriority();

} // namespace selebi
