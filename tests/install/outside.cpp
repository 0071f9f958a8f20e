#include <core/methods/method_table.h>
#include <core/methods/stretch.h>

int main() {
    selebi::AudioBuffer click(1, 44100);
    click.channel(0)[10000] = 1;
    const selebi::StretchJob job{std::make_shared<selebi::MemorySource>(click, 44100),
                                 selebi::TimeMap::constant(click.frameCount(), 2)};
    return stretch(selebi::methodById("selebi-plus"), job).channel(0)[20000] > 0.9F ? 0 : 1;
}
