#include "core/base/message.h"
#include "tests/support/suite.h"

#include <QTest>

namespace selebi::test {

class MessageTest : public QObject {
    Q_OBJECT

private slots:
    void translatesPhrasesButNotArguments() {
        const Error error("%1 is bad: %2", {"50%2.wav"}, {Message{"no %1", {"data"}}});
        QCOMPARE(error.what(), "50%2.wav is bad: no data");
        const auto shout = [](const char* text) { return QString(text).toUpper().toStdString(); };
        QCOMPARE(error.message().translatedBy(shout), "50%2.wav IS BAD: NO data");
    }
};

SELEBI_SUITE(MessageTest)

} // namespace selebi::test

#include "message_test.moc"
