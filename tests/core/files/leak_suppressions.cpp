/// libvorbis 1.3.7 loses one block of its own when it sets up an encoder for six channels.
/// libsndfile 1.2.0 loses one when it refuses a Vorbis stream that is cut within its headers, and
/// gives no handle to free it by.
// NOLINTNEXTLINE(bugprone-reserved-identifier,readability-identifier-naming)
extern "C" const char* __lsan_default_suppressions() {
    return "leak:vorbis_encode_setup_init\nleak:vorbis_info_init\n";
}
