#include "core/project/json_document.h"

#include "core/files/text.h"
#include "core/methods/method_table.h"

#include <nlohmann/json.hpp>

namespace selebi {
namespace {

constexpr int maxNesting = 16;
constexpr std::size_t maxMembers = 256; // an ordered object is searched from its start

/// Refuses what would cost the parser its stack or minutes of time.
class ShapeCheck final : public nlohmann::json_sax<Json> {
public:
    bool null() override { return true; }
    bool boolean(bool /*value*/) override { return true; }
    bool number_integer(number_integer_t /*value*/) override { return true; }
    bool number_unsigned(number_unsigned_t /*value*/) override { return true; }
    bool number_float(number_float_t /*value*/, const string_t& /*text*/) override { return true; }
    bool string(string_t& /*value*/) override { return true; }
    bool binary(binary_t& /*value*/) override { return true; }
    bool key(string_t& /*key*/) override { return ++memberCounts_.back() <= maxMembers; }
    bool start_object(std::size_t /*size*/) override { return enter(); }
    bool start_array(std::size_t /*size*/) override { return enter(); }
    bool end_object() override { return leave(); }
    bool end_array() override { return leave(); }
    bool parse_error(std::size_t at, const std::string& /*token*/,
                     const Json::exception& /*error*/) override {
        errorAt = at;
        return false;
    }

    std::optional<std::size_t> errorAt;

private:
    bool enter() {
        memberCounts_.push_back(0);
        return memberCounts_.size() <= maxNesting;
    }
    bool leave() {
        memberCounts_.pop_back();
        return true;
    }

    std::vector<std::size_t> memberCounts_;
};

Json parseJson(const std::string& text, const std::string& path, const DocumentKind& kind) {
    if (trimmed(text).empty()) {
        throw Error(translatable("Core", "\"%1\" is empty."), {path});
    }
    if (trimmed(text).find_first_of("{/") != 0) {
        throw Error(kind.notThisKind, {path});
    }
    if (validUtf8(text) != text) {
        throw Error(translatable("Core", "\"%1\" is not Unicode text. Save it as UTF-8."), {path});
    }
    ShapeCheck check;
    if (Json::sax_parse(text, &check, Json::input_format_t::json, true, true)) {
        return Json::parse(text, nullptr, true, true);
    }
    if (check.errorAt) {
        const auto line =
            std::ranges::count(std::string_view(text).substr(0, *check.errorAt), '\n');
        throw Error(translatable("Core", "\"%1\" is damaged: it is not valid JSON at line %2."),
                    {path, std::to_string(line + 1)});
    }
    throw Error(translatable("Core", "\"%1\" is damaged: it is nested more than %2 deep, or has an "
                                     "object with more than %3 members."),
                {path, std::to_string(maxNesting), std::to_string(maxMembers)});
}

[[noreturn]] void refuseUnknown(const std::string& path, const std::string& name) {
    throw Error(translatable("Core", "\"%1\" uses the method or setting \"%2\", which this release "
                                     "of Selebi does not have."),
                {path, excerpt(name)});
}

} // namespace

JsonValue JsonValue::operator[](const std::string& key) const {
    const auto found = find(key);
    if (!found) {
        throw Error(translatable("Core", "\"%1\" is damaged: %2 is missing."),
                    {*path_, place_.empty() ? key : place_ + "." + key});
    }
    return *found;
}

std::optional<JsonValue> JsonValue::find(const std::string& key) const {
    if (!value_->is_object()) {
        refuse("{...}");
    }
    const auto found = value_->find(key);
    if (found == value_->end() || found->is_null()) {
        return std::nullopt;
    }
    return JsonValue(*found, *path_, place_.empty() ? key : place_ + "." + key);
}

std::vector<JsonValue> JsonValue::items(std::size_t maxCount) const {
    if (!value_->is_array()) {
        refuse("[...]");
    }
    if (value_->size() > maxCount) {
        throw Error(translatable("Core", "\"%1\" is damaged: %2 has more than %3 entries."),
                    {*path_, place_, std::to_string(maxCount)});
    }
    std::vector<JsonValue> all;
    for (const Json& item : *value_) {
        all.emplace_back(item, *path_, place_ + "[" + std::to_string(all.size()) + "]");
    }
    return all;
}

double JsonValue::number(double least, double most) const {
    if (!value_->is_number() || value_->get<double>() < least || value_->get<double>() > most) {
        refuse(numberText(least) + ".." + numberText(most));
    }
    return value_->get<double>();
}

Position JsonValue::integer(Position least, Position most) const {
    const double value = number(static_cast<double>(least), static_cast<double>(most));
    if (value != std::floor(value)) {
        refuse(numberText(std::floor(value)) + "|" + numberText(std::ceil(value)));
    }
    return static_cast<Position>(value);
}

bool JsonValue::flag() const {
    if (!value_->is_boolean()) {
        refuse("true|false");
    }
    return value_->get<bool>();
}

std::string JsonValue::text() const {
    if (!value_->is_string() ||
        value_->get_ref<const std::string&>().find('\0') != std::string::npos) {
        refuse("\"...\"");
    }
    return value_->get<std::string>();
}

const Method& JsonValue::method() const {
    const std::string id = (*this)["method"].text();
    if (std::ranges::count(allMethods(), id, &Method::id) == 0) {
        refuseUnknown(*path_, id);
    }
    return methodById(id);
}

Settings JsonValue::settings() const {
    Settings result;
    for (const Parameter& parameter : method().parameters) {
        result.set(parameter, parameter.unstoredValue());
    }
    const auto stored = find("settings");
    if (!stored) {
        return result;
    }
    if (!stored->value_->is_object()) {
        stored->refuse("{...}");
    }
    for (const auto& member : stored->value_->items()) {
        const Parameter* parameter = method().findParameter(member.key());
        if (parameter == nullptr) {
            refuseUnknown(*path_, member.key());
        }
        const JsonValue value = (*stored)[member.key()];
        if (parameter->scale == Parameter::Scale::Choice) {
            const auto& choices = parameter->choices;
            const auto choice = std::ranges::find(choices, value.text(), &Parameter::Choice::key);
            if (choice == choices.end()) {
                value.refuse(parameter->allowedText());
            }
            result.set(*parameter, static_cast<double>(choice - choices.begin()));
        } else if (parameter->scale == Parameter::Scale::Integer) {
            result.set(*parameter,
                       static_cast<double>(value.integer(std::llround(parameter->minimum),
                                                         std::llround(parameter->maximum))));
        } else {
            result.set(*parameter, value.number(parameter->minimum, parameter->maximum));
        }
    }
    return result;
}

void JsonValue::refuse(const std::string& allowed) const {
    throw Error(translatable("Core", "\"%1\" is damaged: %2 is %3, where %4 is expected."),
                {*path_, place_, excerpt(value_->dump()), allowed});
}

void readDocument(std::string_view bytes, const std::string& path, const DocumentKind& kind,
                  const std::function<void(const JsonValue&)>& read) {
    const Json document = parseJson(decodeText(bytes), path, kind);
    if (!document.is_object() || !document.contains("format") ||
        document["format"] != kind.format) {
        throw Error(kind.notThisKind, {path});
    }
    const JsonValue root(document, path);
    if (const Position version = root["version"].integer(1, 1000000); version > kind.version) {
        throw Error(translatable("Core",
                                 "\"%1\" is from a newer release of Selebi (format version "
                                 "%2; this release reads up to %3). Update Selebi to open it."),
                    {path, std::to_string(version), std::to_string(kind.version)});
    }
    read(root);
}

std::string documentText(const DocumentKind& kind, const Json& members, const std::string& path) {
    Json document{{"format", kind.format}, {"version", kind.version}};
    document.update(members);
    std::string text = document.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
    if (text.size() > maxDocumentBytes) {
        throw Error(
            translatable("Core", "\"%1\" is larger than the limit of %2 MB for such a file."),
            {path, std::to_string(maxDocumentBytes >> 20)});
    }
    return text;
}

int formatNeededBy(const std::string& methodId, const Settings& settings) {
    int version = 1;
    for (const Parameter& parameter : methodById(methodId).parameters) {
        if (settings.get(parameter) != parameter.unstoredValue()) {
            version = std::max(version, parameter.sinceFormat);
        }
    }
    return version;
}

void storeMethod(Json& object, const std::string& methodId, const Settings& settings) {
    object["method"] = methodId;
    Json& stored = object["settings"] = Json::object();
    // Defaults too, so that the file keeps its sound if a later release changes them.
    for (const Parameter& parameter : methodById(methodId).parameters) {
        parameter.check(settings.get(parameter));
        if (parameter.sinceFormat > 1 && settings.get(parameter) == parameter.unstoredValue()) {
            continue;
        }
        Json& value = stored[std::string(parameter.key)];
        if (parameter.scale == Parameter::Scale::Choice) {
            value = parameter.choices[settings.getInteger(parameter)].key;
        } else if (parameter.scale == Parameter::Scale::Integer) {
            value = settings.getInteger(parameter);
        } else {
            value = settings.get(parameter);
        }
    }
}

} // namespace selebi
