#include "widgets/style/theme.h"

#include <QApplication>
#include <QFile>
#include <QFontDatabase>
#include <QIconEngine>
#include <QImageReader>
#include <QPainter>
#include <QPalette>
#include <QPixmapCache>

namespace selebi {
namespace {

Theme darkTheme() {
    return {.dark = true,
            .window = 0x17181c,
            .panel = 0x1e2025,
            .raised = 0x2c2f36,
            .plot = 0x0f1013,
            .border = 0x353942,
            .grid = 0x22242a,
            .text = 0xdfe2e8,
            .dimText = 0x959ba8,
            .accent = 0x5aa9f5,
            .source = 0x7fa6cf,
            .result = 0x63c7ae,
            .hop = 0xb79cf2,
            .event = 0xf5b759,
            .userEvent = 0xf27bc0,
            .warning = 0xf29a6b,
            .series = {0xef7a72, 0x6fcf8b, 0x6aaef7}};
}

Theme lightTheme() {
    return {.dark = false,
            .window = 0xeceef1,
            .panel = 0xf6f7f9,
            .raised = 0xe1e4ea,
            .plot = 0xffffff,
            .border = 0xcdd1d9,
            .grid = 0xe9ebef,
            .text = 0x1e222a,
            .dimText = 0x5d6472,
            .accent = 0x1b6fd0,
            .source = 0x3f6c9e,
            .result = 0x16836c,
            .hop = 0x7a4fd0,
            .event = 0xc97a00,
            .userEvent = 0xc4288a,
            .warning = 0xb34410,
            .series = {0xd0433a, 0x238f4a, 0x2570cf}};
}

Theme& currentTheme() {
    static Theme current = darkTheme();
    return current;
}

QPalette paletteOf(const Theme& colours) {
    QPalette palette(colours.dark ? colours.raised : colours.panel, colours.panel);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, colours.text);
        palette.setColor(QPalette::Disabled, role, withAlpha(colours.dimText, 0.6));
    }
    palette.setColor(QPalette::Base, colours.plot);
    palette.setColor(QPalette::AlternateBase, colours.window);
    palette.setColor(QPalette::ToolTipBase, colours.raised);
    palette.setColor(QPalette::PlaceholderText, colours.dimText);
    palette.setColor(QPalette::Highlight, colours.accent);
    palette.setColor(QPalette::HighlightedText, colours.plot);
    palette.setColor(QPalette::Link, colours.accent);
    return palette;
}

QString styleSheetOf(const Theme& colours) {
    QFile file(":/style.qss");
    file.open(QIODevice::ReadOnly);
    QString sheet = QString::fromUtf8(file.readAll());
    const std::pair<const char*, QColor> names[] = {
        {"@accentWash", withAlpha(colours.accent, 0.22)},
        {"@accentTint", colours.dark ? 0x1f3245 : 0xcddff5},
        {"@accent", colours.accent},
        {"@buttonEdge", colours.dark ? 0x444955 : 0xadb3bf},
        {"@button", colours.dark ? colours.raised : colours.plot},
        {"@window", colours.window},
        {"@panel", colours.panel},
        {"@raised", colours.raised},
        {"@plot", colours.plot},
        {"@border", colours.border},
        {"@text", colours.text},
        {"@dimText", colours.dimText},
        {"@dimFill", withAlpha(colours.dimText, colours.dark ? 0.45 : 0.75)},
        {"@warning", colours.warning},
        {"@handle", colours.dark ? colours.text : colours.plot}};
    for (const auto& [name, colour] : names) {
        sheet.replace(name, colour.name(QColor::HexArgb));
    }
    return sheet;
}

/// A desktop's own font is kept. DejaVu, which stands in where none was chosen, is too wide here.
void replaceFallbackFont() {
    // Wine names this alias, for which Qt would take any font at all.
    QFont::insertSubstitutions("MS Shell Dlg", {"Tahoma", "Inter", "DejaVu Sans"});
    QFont font = QApplication::font();
    if (QFontInfo(font).family() == "DejaVu Sans" && QFontDatabase::hasFamily("Inter")) {
        font.setFamily("Inter");
        QApplication::setFont(font);
    }
}

class ThemedIconEngine final : public QIconEngine {
public:
    explicit ThemedIconEngine(QString name) : name_(std::move(name)) {}

    [[nodiscard]] QIconEngine* clone() const override { return new ThemedIconEngine(name_); }

    void paint(QPainter* painter, const QRect& area, QIcon::Mode mode,
               QIcon::State state) override {
        painter->drawPixmap(
            area, pixmap(area.size() * painter->device()->devicePixelRatio(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        const QColor colour = mode == QIcon::Disabled ? withAlpha(theme().dimText, 0.4)
                              : state == QIcon::On    ? theme().accent
                              : name_ == "close"      ? theme().dimText
                                                      : withAlpha(theme().text, 0.85);
        const QString key = QString("%1 %2 %3").arg(name_).arg(size.width()).arg(colour.rgba());
        QPixmap result;
        if (!QPixmapCache::find(key, &result) && !size.isEmpty()) {
            result = QPixmap(size);
            result.fill(Qt::transparent);
            QPainter painter(&result);
            QImageReader drawing(":/icons/" + name_ + ".svg");
            drawing.setScaledSize(size);
            painter.drawImage(0, 0, drawing.read());
            painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
            painter.fillRect(result.rect(), colour);
            painter.end();
            QPixmapCache::insert(key, result);
        }
        return result;
    }

private:
    QString name_;
};

} // namespace

const Theme& theme() {
    return currentTheme();
}

void applyTheme(bool dark) {
    if (qApp->styleSheet().isEmpty()) {
        QApplication::setStyle("Fusion");
        replaceFallbackFont();
    } else if (dark == theme().dark) {
        return;
    }
    currentTheme() = dark ? darkTheme() : lightTheme();
    QApplication::setPalette(paletteOf(theme()));
    qApp->setStyleSheet(styleSheetOf(theme()));
}

QColor withAlpha(QColor colour, double alpha) {
    colour.setAlphaF(static_cast<float>(alpha));
    return colour;
}

QFont smallFont() {
    QFont font = QApplication::font();
    font.setPixelSize(std::max(10, QFontInfo(font).pixelSize() - 2));
    return font;
}

QIcon themedIcon(const QString& name) {
    return QIcon(new ThemedIconEngine(name));
}

} // namespace selebi
