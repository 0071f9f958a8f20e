/// Qt is not built with ThreadSanitizer, which therefore misses that Qt Test has waited for its
/// watchdog thread. Only calls made by Qt itself are passed over, and the core uses no Qt.
// NOLINTNEXTLINE(bugprone-reserved-identifier,readability-identifier-naming)
extern "C" const char* __tsan_default_suppressions() {
    return "called_from_lib:libQt6Core.so\n"
           "called_from_lib:libQt6Test.so\n";
}
