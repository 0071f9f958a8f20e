#include "tests/support/file_bench.h"

#include "core/audio/interleave.h"
#include "core/files/atomic_file.h"
#include "core/files/binary.h"
#include "core/render/export.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QStandardPaths>

namespace selebi::test {
namespace {

std::string numberBytes(int width, std::initializer_list<Position> values, bool bigEndian) {
    std::string bytes;
    for (const Position value : values) {
        bytes += bytesOfNumber(value, width, bigEndian);
    }
    return bytes;
}

} // namespace

bool hasFfmpeg() {
    return !QStandardPaths::findExecutable("ffmpeg").isEmpty();
}

std::string little(int width, std::initializer_list<Position> values) {
    return numberBytes(width, values, false);
}

std::string big(int width, std::initializer_list<Position> values) {
    return numberBytes(width, values, true);
}

std::string wavChunk(const std::string& id, const std::string& body) {
    return id + little(4, {std::ssize(body)}) + body + std::string(body.size() % 2, '\0');
}

std::string aiffChunk(const std::string& id, const std::string& body) {
    return id + big(4, {std::ssize(body)}) + body + std::string(body.size() % 2, '\0');
}

std::string silentWav(Position frameCount, const std::string& chunks) {
    const std::string format =
        little(2, {1, 1}) + little(4, {testRateHz, 2 * testRateHz}) + little(2, {2, 16});
    return wavChunk("RIFF", "WAVE" + wavChunk("fmt ", format) +
                                wavChunk("data", std::string(2 * frameCount, '\0')) + chunks);
}

std::string silentAiff(Position frameCount, const std::string& chunks) {
    static_assert(testRateHz >> 15 == 1, "The rate's exponent is fixed");
    const std::string common =
        big(2, {1}) + big(4, {frameCount}) + big(2, {16, 0x400E, testRateHz, 0, 0, 0});
    return aiffChunk("FORM", "AIFF" + aiffChunk("COMM", common) + chunks +
                                 aiffChunk("SSND", std::string(8 + 2 * frameCount, '\0')));
}

std::string FileBench::outputOf(const std::string& command) const {
    QProcess process;
    process.setWorkingDirectory(QString::fromStdString(folder.path()));
    process.start("/bin/sh", {"-c", QString::fromStdString(command)});
    process.waitForFinished(-1);
    if (process.exitCode() != 0) {
        qWarning("%s: %s", command.c_str(), process.readAllStandardError().constData());
    }
    return process.readAllStandardOutput().toStdString();
}

std::string FileBench::ffmpeg(const std::string& arguments) const {
    return outputOf("ffmpeg -nostdin -v error -y " + arguments);
}

std::string FileBench::ffprobe(const std::string& arguments) const {
    return outputOf("ffprobe -v error " + arguments);
}

AudioBuffer FileBench::decoded(const std::string& name, int channelCount) const {
    const std::string raw = ffmpeg("-i " + name + " -f f32le -");
    std::vector<float> samples(raw.size() / sizeof(float));
    std::ranges::copy(std::as_bytes(std::span(raw)).first(samples.size() * sizeof(float)),
                      std::as_writable_bytes(std::span(samples)).begin());
    AudioBuffer audio(channelCount, std::ssize(samples) / channelCount);
    deinterleave(samples, audio);
    return audio;
}

std::map<std::string, std::string> FileBench::probed(const std::string& name) const {
    const QJsonDocument about = QJsonDocument::fromJson(QByteArray::fromStdString(
        ffprobe("-of json -show_format -show_streams -show_chapters " + name)));
    std::map<std::string, std::string> found;
    for (const QJsonValue& part : {about["streams"][0], about["format"]}) {
        const QJsonObject tags = part["tags"].toObject();
        for (const QString& key : tags.keys()) {
            found[key.toUpper().toStdString()] = tags[key].toString().toStdString();
        }
    }
    const QJsonArray chapters = about["chapters"].toArray();
    for (const QJsonValue chapter : chapters) {
        found["CHAPTERS"] +=
            (chapter["start_time"].toString() + " " + chapter["tags"]["title"].toString() + ";")
                .toStdString();
    }
    return found;
}

std::string FileBench::chunk(const std::string& name, const std::string& id) const {
    const std::string all = bytes(name);
    for (std::size_t at = 12; at + 8 <= all.size();) {
        const Position size = numberAt(all, at + 4, 4, all.starts_with("FORM"));
        if (all.compare(at, 4, id) == 0) {
            return all.substr(at + 8, size);
        }
        at += 8 + size + size % 2;
    }
    return {};
}

void FileBench::write(const std::string& name, const std::string& bytes) const {
    writeFile(folder.path(name), bytes);
}

std::string FileBench::convert(const std::string& from, const std::string& to, const Timing& timing,
                               std::optional<Range> selection) const {
    const AudioFile source = open(from);
    Project project{.timing = timing};
    project.selectedId = project.addMethod("pv");
    const AudioFormat format =
        nearestFormat(containerForPath(to).value_or(Container::Wav), Encoding::Int16);
    return textOf(exportRendition(Rendition::selected(source.source, project), source,
                                  folder.path(to), {format, selection})
                      .notes);
}

} // namespace selebi::test
