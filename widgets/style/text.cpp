#include "widgets/style/text.h"

#include "core/base/failure.h"

#include <QCoreApplication>
#include <QLocale>

#include <cmath>

namespace selebi {

QString coreText(const char* text) {
    return QCoreApplication::translate("Core", text);
}

QString messageText(const Message& message) {
    return QString::fromStdString(
        message.translatedBy([](const char* text) { return coreText(text).toStdString(); }));
}

QString errorText(const std::exception& error) {
    return messageText(messageOf(error));
}

QString timeText(double seconds, int decimals) {
    const long long perSecond = std::llround(std::pow(10, decimals));
    const long long ticks = std::llround(std::max(seconds, 0.0) * static_cast<double>(perSecond));
    const long long whole = ticks / perSecond;
    const auto padded = [](long long value, int digits) {
        return QString::number(value).rightJustified(digits, '0');
    };
    QString text = whole >= 3600 ? padded(whole / 3600, 1) + ':' + padded(whole / 60 % 60, 2)
                                 : padded(whole / 60, 1);
    text += ':' + padded(whole % 60, 2);
    return decimals > 0 ? text + QLocale().decimalPoint() + padded(ticks % perSecond, decimals)
                        : text;
}

QString decimalText(double value, int decimals) {
    const bool showsAsZero = std::abs(value) * std::pow(10, decimals) < 0.5;
    return QLocale().toString(showsAsZero ? 0 : value, 'f', decimals).replace('-', u'−');
}

QString frequencyText(double hz) {
    return hz < 1000 ? decimalText(hz, 0) + " Hz" : QLocale().toString(hz / 1000, 'g', 4) + " kHz";
}

QString plainToolTip(const QString& text) {
    return text.isEmpty() ? text : "<qt>" + text.toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

QString withoutMnemonics(QString text) {
    return text.replace('&', "&&");
}

} // namespace selebi
