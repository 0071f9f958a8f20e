#include "core/platform/alsa_placeholder.h"

#include <dlfcn.h>
#include <sys/types.h>

#include <string>

namespace selebi {

namespace {

/// Looked up, not linked: whether PortAudio uses ALSA depends on how it was built.
template <typename Type>
Type* alsaSymbol(const char* name) {
    return reinterpret_cast<Type*>(dlsym(RTLD_DEFAULT, name));
}

} // namespace

void addPlaceholderAlsaDevice() {
    auto* settings = alsaSymbol<void*>("snd_config");
    auto* readSettings = alsaSymbol<int()>("snd_config_update");
    auto* openText = alsaSymbol<int(void**, const char*, ssize_t)>("snd_input_buffer_open");
    auto* addText = alsaSymbol<int(void*, void*)>("snd_config_load");
    auto* closeText = alsaSymbol<int(void*)>("snd_input_close");
    if (settings == nullptr || readSettings == nullptr || openText == nullptr ||
        addText == nullptr || closeText == nullptr) {
        return;
    }
    const std::string device = "pcm.selebi_placeholder { type selebi_placeholder }";
    void* text = nullptr;
    if (readSettings() >= 0 && *settings != nullptr &&
        openText(&text, device.c_str(), std::ssize(device)) >= 0) {
        addText(*settings, text);
        closeText(text);
    }
}

} // namespace selebi
