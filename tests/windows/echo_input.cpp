// For windows_test: prints its arguments as errors, copies its input, and ends with status 7.

#include "core/platform/file.h"
#include "core/platform/terminal.h"

#include <array>
#include <iostream>

int main(int count, char** arguments) try {
    selebi::usePlainStreams();
    for (const std::string& word : selebi::programArguments(count, arguments)) {
        std::cerr << word << '\n';
    }
    std::array<std::byte, 999> bytes{};
    const std::size_t size = selebi::File::toRead("-").read(bytes);
    selebi::File::toWrite("-").write(std::span(bytes).first(size));
    return 7;
} catch (const std::exception&) {
    return 1;
}
