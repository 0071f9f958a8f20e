#include "core/project/presets.h"

#include "core/files/atomic_file.h"
#include "core/files/paths.h"
#include "core/project/json_document.h"

#include <nlohmann/json.hpp>

namespace selebi {
namespace {

constexpr DocumentKind presetsKind{"selebi-presets", 2,
                                   translatable("Core", "\"%1\" is not a file of Selebi presets.")};
constexpr std::size_t maxPresets = 10000;

/// Says how a kind of material differs, as multiples of the defaults, so it suits any method.
struct Material {
    const char* name = "";
    std::vector<std::pair<std::string_view, double>> multiples;
    /// SELEBI+ takes these instead. Each scores better than its defaults on that material.
    Settings ofSelebiPlus;
};

const std::vector<Material>& materials() {
    static const std::vector<Material> all{
        {translatable("Core", "Drums"),
         {{"window", 0.5}, {"prominence", 0.6}},
         {{{"attack-length", 20}, {"hit-body", 90}, {"near-voice", 0}}}},
        {translatable("Core", "Voice"),
         {{"window", 0.5}, {"prominence", 2.5}},
         {{{"attack-sensitivity", 50}, {"hit-body", 0}}}},
        {translatable("Core", "Dense mix"),
         {{"prominence", 0.5}},
         {{{"attack-length", 16}, {"hit-body", 0}, {"near-voice", 0}}}},
        {translatable("Core", "Sustained tones"),
         {{"window", 2}, {"prominence", 3}},
         {{{"attack-sensitivity", 35}, {"hit-body", 0}, {"near-voice", 0}}}}};
    return all;
}

Settings settingsFor(const Method& method, const Material& material) {
    if (method.id == "selebi-plus") {
        return material.ofSelebiPlus;
    }
    Settings settings;
    for (const auto& [key, multiple] : material.multiples) {
        if (const Parameter* parameter = method.findParameter(key)) {
            const double precision = parameter->scale == Parameter::Scale::Integer ? 1 : 1000;
            const double value =
                std::round(parameter->defaultValue * multiple * precision) / precision;
            settings.set(*parameter, std::clamp(value, parameter->minimum, parameter->maximum));
        }
    }
    return settings;
}

} // namespace

std::vector<Preset> builtInPresets(const Method& method) {
    const std::string id(method.id);
    std::vector<Preset> presets{{id == "selebi-plus" ? translatable("Core", "Defaults")
                                                     : translatable("Core", "Paper defaults"),
                                 id}};
    for (const Material& material : materials()) {
        if (Settings settings = settingsFor(method, material); settings != Settings()) {
            presets.push_back({material.name, id, std::move(settings)});
        }
    }
    return presets;
}

std::vector<Preset> loadPresets(const std::string& path) {
    std::vector<Preset> presets;
    if (pathExists(path)) {
        readDocument(
            readFile(path, maxDocumentBytes), path, presetsKind, [&](const JsonValue& root) {
                for (const JsonValue& stored : root["presets"].items(maxPresets)) {
                    presets.push_back({stored["name"].text(), std::string(stored.method().id),
                                       stored.settings()});
                }
            });
    }
    return presets;
}

void savePresets(std::span<const Preset> presets, const std::string& path) {
    static_cast<void>(loadPresets(path));
    DocumentKind written{presetsKind.format, 1};
    Json list = Json::array();
    for (const Preset& preset : presets) {
        Json stored{{"name", preset.name}};
        storeMethod(stored, preset.methodId, preset.settings);
        written.version =
            std::max(written.version, formatNeededBy(preset.methodId, preset.settings));
        list.push_back(std::move(stored));
    }
    makeFolder(folderOf(path));
    writeFile(path, documentText(written, {{"presets", list}}, path));
}

} // namespace selebi
