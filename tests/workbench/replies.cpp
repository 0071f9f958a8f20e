#include "tests/workbench/replies.h"

#include "core/audio/streams.h"
#include "core/files/atomic_file.h"
#include "core/files/audio_file.h"
#include "core/files/audio_writer.h"
#include "tests/support/signals.h"

#include <QAbstractButton>
#include <QApplication>
#include <QLineEdit>
#include <QMessageBox>
#include <QTest>

namespace selebi::test {

Replies::Replies() {
    QObject::connect(&timer_, &QTimer::timeout, &timer_, [this] { answer(); });
    timer_.start(5);
}

Replies::~Replies() {
    if (!waiting_.empty()) {
        QTest::qFail("A dialog that was expected never came.", __FILE__, __LINE__);
    }
}

void Replies::answer() {
    auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    if (!dialog) {
        return;
    }
    if (const auto* box = qobject_cast<QMessageBox*>(dialog)) {
        texts_.append(box->text());
    }
    if (waiting_.empty()) {
        QTest::qFail(qPrintable("Unexpected: " + dialog->windowTitle() + ' ' + texts()), __FILE__,
                     __LINE__);
        dialog->reject();
        return;
    }
    const auto reply = std::move(waiting_.front());
    waiting_.pop_front();
    reply(*dialog);
}

Replies& Replies::click(const QString& button) {
    waiting_.emplace_back([button](QDialog& dialog) {
        for (QAbstractButton* each : dialog.findChildren<QAbstractButton*>()) {
            if (each->text().remove('&') == button) {
                return each->click();
            }
        }
        QTest::qFail(qPrintable("There is no button " + button), __FILE__, __LINE__);
        dialog.reject();
    });
    return *this;
}

Replies& Replies::enter(const QString& text) {
    return accept([text](QDialog& dialog) {
        auto* fileName = dialog.findChild<QLineEdit*>("fileNameEdit");
        (fileName ? fileName : dialog.findChild<QLineEdit*>())->setText(text);
    });
}

Replies& Replies::accept(const std::function<void(QDialog&)>& fill) {
    waiting_.emplace_back([fill](QDialog& dialog) {
        if (fill) {
            fill(dialog);
        }
        // Outside this timer, which could not answer a question that accepting leads to.
        QMetaObject::invokeMethod(&dialog, &QDialog::accept, Qt::QueuedConnection);
    });
    return *this;
}

AudioBuffer samplesOf(const QString& path) {
    const SharedSource source = openAudioFile(path.toStdString()).source;
    AudioBuffer samples;
    source->read(source->whole(), samples);
    return samples;
}

QByteArray bytesOf(const QString& path) {
    return QByteArray::fromStdString(readFile(path.toStdString(), 1 << 28));
}

void writeSamples(const QString& path, const AudioBuffer& samples) {
    writeAudioFile(path.toStdString(), *streamOf(sourceOf(samples)),
                   {{}, testRateHz, samples.channelCount(), samples.frameCount()});
}

} // namespace selebi::test
