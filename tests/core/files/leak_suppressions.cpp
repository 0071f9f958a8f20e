/// libvorbis 1.3.7 loses one block of its own when it sets up an encoder for six channels.
// NOLINTNEXTLINE(bugprone-reserved-identifier,readability-identifier-naming)
extern "C" const char* __lsan_default_suppressions() {
    return "leak:vorbis_encode_setup_init\n";
}
