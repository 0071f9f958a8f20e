#include "core/files/event_files.h"
#include "core/files/number_text.h"
#include "core/files/text.h"
#include "core/files/time_map_file.h"
#include "tests/support/suite.h"
#include "tests/support/test_files.h"

#include <QStringEncoder>
#include <QTest>

namespace selebi::test {
namespace {

std::vector<TimePoint> pointsOf(const std::string& text, std::optional<Position> length = 180000) {
    const TimeMap map = parseTimeMap(text, "map", testRateHz, 120000, length);
    return {map.points().begin(), map.points().end()};
}

std::vector<Label> labelsOf(const std::string& text) {
    return parseLabels(text, "labels", 1000, 100000);
}

/// The text in every Unicode encoding, with a byte-order mark and without.
std::vector<std::string> encodingsOf(const char* text) {
    std::vector<std::string> all;
    using enum QStringConverter::Encoding;
    for (const auto encoding : {Utf8, Utf16LE, Utf16BE, Utf32LE, Utf32BE}) {
        for (const QString& mark : {QString(), QString(QChar(0xFEFF))}) {
            all.push_back(QByteArray(QStringEncoder(encoding).encode(mark + text)).toStdString());
        }
    }
    return all;
}

} // namespace

class TextFilesTest : public QObject {
    Q_OBJECT

private slots:
    void readsNumbersAsPeopleTypeThem() {
        for (const char* text : {"1.5", "1,5", " +1.5 ", "15e-1", "１．５"}) {
            QCOMPARE(parseNumber(text), 1.5);
        }
        for (const char* text :
             {"", "nan", "inf", "1.5x", "1,000.5", "0x10", "1e999", "+-1", "1 2"}) {
            QVERIFY2(!parseNumber(text), text);
        }
        for (const char* text : {"90,5", "90.5 s", "1:30.5", "0:01:30,5", "90500ms"}) {
            QCOMPARE(parseSeconds(text), 90.5);
        }
        for (const char* text : {"1:75", "-0:30", "1.5:00", "1:2:3:4", ":"}) {
            QVERIFY2(!parseSeconds(text), text);
        }
    }

    void readsATimeMapHoweverItWasSaved() {
        const std::vector<TimePoint> expected{{}, {30000, 50000}, {60000, 70000}, {120000, 180000}};
        std::vector<std::string> texts = encodingsOf("30000 50000\r\n60000 70000\r\n");
        texts.insert(
            texts.end(),
            {"0 0\n30000 50000\n60000 70000\n120000 180000", "30000\t50000\r60000\t\t70000\r",
             "source,target\n30000,50000\n60000, 70000,\n,\n",
             ",target,source,note\n0,50000,30000,kick\n1,70000,60000\n",
             "```\n;30000;50000\n;60000;70000\n```\n",
             "sep=;\nMap, take 2;\n\"Quelle\";\"Ziel\"\n\"30000\";50000\n60000,0;70000,0\n",
             "# a, b; c\n\n  30000   50000  # kick, snare; hat\n// more\n6e4 7.0E+04\n\x1A",
             "30 000;50 000\n60'000;70'000\n",
             "30000 50000\n30000 50000\n59999.8 70000.2\n120000 180001\n"});
        for (const std::string& text : texts) {
            QVERIFY2(pointsOf(text) == expected, text.c_str());
        }
        QCOMPARE(pointsOf(timeMapAsText(TimeMap::through(expected)), {}), expected);
    }

    void continuesTheLastSlopeWithoutALength() {
        QCOMPARE(pointsOf("30000 30000\n60000 90000", {}).back().output, 210000);
        QCOMPARE(pointsOf("0 0", {}).back().output, 120000);
    }

    void takesAMapThatStartsOffTheOrigin() {
        for (const TimePoint start : {TimePoint{0, 2205}, {4410, 0}}) {
            const std::string text = std::to_string(start.source) + " " +
                                     std::to_string(start.output) + "\n60000 70000\n";
            for (const char* origin : {"", "0 0\n"}) {
                const auto map =
                    parseOffsetTimeMap(origin + text, "map", testRateHz, 120000, 180000);
                QCOMPARE(map.start, start);
                QCOMPARE(offsetTimeMapAsText(map), text + "120000 180000\n");
                QCOMPARE(pointsOf(origin + text), pointsOf("60000 70000"));
            }
        }
        QCOMPARE(parseOffsetTimeMap("4410 0", "map", testRateHz, 120000).rest.outputLength(),
                 115590);
    }

    void namesTheLineOfAFaultInATimeMap() {
        const std::vector<std::pair<std::string, std::string>> cases{
            {"30000 50000\n\n20000 60000", "line 3: the map runs backwards"},
            {"30000 50000\r\n40000 50000", "line 2: the map runs backwards"},
            {"0 500\n0 600", "line 2: the map runs backwards"},
            {"30000 50000\n0 500", "line 2: the map runs backwards"},
            {"120000 0", "starts at source frame 120000"},
            {"30000 50000\n60000 190000", "line 2: target frame 190000 contradicts"},
            {"120000 170000", "line 1: target frame 170000 contradicts"},
            {"30000 50000\n130000 170000", "line 2: source frame 130000 is past the end"},
            {"30000 50000\n30100 70000",
             "line 2: from source frame 30000 to 30100 the factor would be 200"},
            {"30000 179000", "line 1: from source frame 30000 to 120000"},
            {"0 0\n0.68 1.13\n1.36 1.59", "line 2: 0.68 looks like seconds"},
            {"0,68;1,13", "line 1: 0.68 looks like seconds"},
            {"0 0\n1 2\n2 3", "line 2: 1 looks like seconds"},
            {"1.500 2.250", "line 1: 1.500 could be seconds or 1500 frames"},
            {"3O000 50000", "line 1: \"3O000\" is not a frame"},
            {"nan 50000\n60000 70000", "line 1: \"nan\" is not a frame"},
            {"source,target\nn/a,0\n60000,70000", "line 2: \"n/a\" is not a frame"},
            {"-5 10", "line 1: \"-5\" is not a frame"},
            {"1e300 10", "line 1: \"1e300\" is not a frame"},
            {"30000 50000\nend", "line 2: expected a source frame"},
            {"1,30000,50000", "line 1: expected a source frame"},
            {"#DIV/0!,50000\n60000,70000", "line 1: expected a source frame"},
            {"# nothing", "holds no time map"},
            {std::string("RIFF\0\0WAVE", 10), "is not a text file"}};
        for (const auto& each : cases) {
            VERIFY_CONTAINS(failureOf([&] { pointsOf(each.first); }), each.second);
        }
    }

    void readsLabelsHoweverTheyWereSaved() {
        const std::vector<Label> expected{{{1500, 1500}, "Träd 🥁"},
                                          {{2000, 3250}, "2nd hit, soft"}};
        std::vector<std::string> texts =
            encodingsOf("1.500000\t1.500000\tTräd 🥁\r\n2.0\t3.25\t2nd hit, soft\r\n");
        texts.insert(texts.end(),
                     {"2,000000\t3,250000\t2nd hit, soft\n\\\t100.0\t2000.0\n1,5\t1,5\tTräd 🥁",
                      "Start;End;Label\n1,5;1,5;Träd 🥁\n;;\n2;3,25;2nd hit, soft\n",
                      "Label,Start,End\nTräd 🥁,1.5,1.5\n\"2nd hit, soft\",2,3.25\n",
                      "# hits\n1.5 1.5 Träd 🥁\n0:02 3.25 2nd hit, soft\n",
                      "1.5\tTräd 🥁\n2\t3.25\t2nd hit, soft\n"});
        for (const std::string& text : texts) {
            QVERIFY2(labelsOf(text) == expected, text.c_str());
        }
        QCOMPARE(labelsOf("1\t1\tTr\xE4t").front().text, "Trät");
        QCOMPARE(labelsOf("frame,seconds,rate\n,s,\n,2.5,1\n").back().range.begin, 2500);
    }

    void namesTheLineOfAFaultInLabels() {
        VERIFY_CONTAINS(failureOf([] { labelsOf("1\t1\n3\t2\n"); }),
                        "line 2: the label ends before");
        VERIFY_CONTAINS(failureOf([] { labelsOf("1\t1\nsoon\t2\n"); }),
                        "line 2: \"soon\" is not a time");
        VERIFY_CONTAINS(failureOf([] { labelsOf("44100\t44100\n"); }),
                        "line 1: 44100 s is past the end");
        VERIFY_CONTAINS(failureOf([] { labelsOf("1,5\n"); }),
                        "line 1: 1,5 could be one time or two");
        VERIFY_CONTAINS(failureOf([] { labelsOf(""); }), "holds no labels");
    }

    void readsItsOwnEventsBack() {
        const std::vector<Event> events{{0, 1}, {12345, 0.25}, {20000, 1, false}, {383999, 0}};
        for (const std::string& text :
             {eventsAsCsv(events, 384000), eventsAsLabels(events, 384000)}) {
            const std::vector<EventEdit> expected{{0, {0, 1, true, true}},
                                                  {12345, {12345, 0.25, true, true}},
                                                  {383999, {383999, 0, true, true}}};
            QCOMPARE(editsFromLabels(parseLabels(text, "events", 384000, 384000)), expected);
        }
    }

    void quotesInputAsOneShortLine() {
        QCOMPARE(excerpt("a\nb\x1B"), "a b ");
        QCOMPARE(excerpt(std::string(59, 'x') + "曲曲"), std::string(59, 'x') + "...");
    }
};

SELEBI_SUITE(TextFilesTest)

} // namespace selebi::test

#include "text_files_test.moc"
