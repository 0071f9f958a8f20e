/// Qt is not built with ThreadSanitizer, which therefore misses that Qt Test has waited for its
/// watchdog. That is the only QThread here: the core's threads are all std::thread.
// NOLINTNEXTLINE(bugprone-reserved-identifier,readability-identifier-naming)
extern "C" const char* __tsan_default_suppressions() {
    return "race:QThread::start\n";
}
