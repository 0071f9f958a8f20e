#!/usr/bin/env bash
# Builds and runs programs against the libraries under $PREFIX, in the current folder.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
first_release=8314b02
libraries=$(dirname "$(find "$PREFIX" -name libselebi.so.0)")
export PKG_CONFIG_PATH=$libraries/pkgconfig LD_LIBRARY_PATH=$libraries

expect() { [[ $2 == "$3" ]] || { echo "$1 is '$2', and not '$3'" >&2; exit 1; }; }

expect "What libselebi exports besides its interface" \
    "$(nm -D --defined-only "$libraries/libselebi.so" | grep -v ' selebi_' || true)" ""
expect "What libselebi needs of files, devices and Qt" \
    "$(ldd "$libraries/libselebi.so" | grep -iE 'sndfile|mpg123|tag|ogg|portaudio|asound|qt' || true)" ""

# Each example starts with its name in a comment.
mkdir gathered
awk '/^```$/ { file = "" } /^(\/\/|#) [a-z]+\.(c|cpp|py)$/ { file = "gathered/" $2 } file { print > file }' \
    "$root/docs/library.md"
clang-format --style="file:$root/.clang-format" --dry-run --Werror gathered/{clicks.c,player.cpp}
/usr/bin/python3 -m flake8 --config "$root/.flake8" gathered/stretch.py
/usr/bin/python3 -m mypy --disallow-untyped-defs --ignore-missing-imports gathered/stretch.py

sed 's/.*/#include <&>/' "$root/core/released_headers.txt" >gathered/every_header.cpp
if git -C "$root" cat-file -e "$first_release" 2>/dev/null; then
    mkdir gathered/released
    git -C "$root" archive "$first_release" app/cli | tar -x -C gathered/released
else
    echo "This copy has no history, so the command line of $first_release is not tried." >&2
fi
cmake -S "$root/tests/install" -B outside -G Ninja "-DCMAKE_PREFIX_PATH=$PREFIX" \
    "-DGATHERED=$PWD/gathered" -DCMAKE_EXPORT_COMPILE_COMMANDS=ON --log-level=WARNING
cmake --build outside
clang-tidy-22 --quiet "--config-file=$root/.clang-tidy" -p outside "$root/tests/install/outside.cpp" gathered/player.cpp
outside/outside
if [[ -d gathered/released ]]; then
    outside/released-cli -q -t 2 "$root/resources/demos/beat-and-bass.flac" released.wav
    "$PREFIX/bin/selebi-cli" -q -t 2 "$root/resources/demos/beat-and-bass.flac" current.wav
    cmp released.wav current.wav
fi

read -ra flags < <(pkg-config --cflags --libs selebi)
cc -std=c99 -Wall -Wextra -Wpedantic -Wconversion -Werror gathered/clicks.c "${flags[@]}" -o clicks
expect "The output of clicks.c" "$(./clicks | cut -d' ' -f4 | xargs)" \
    "0.125 0.375 0.625 0.875 0.375 1.125 1.688 2.062"
expect "The output of stretch.py" "$(/usr/bin/python3 gathered/stretch.py)" "2 s at 880 Hz"
"$root/tests/support/with_null_sink.sh" /usr/bin/python3 "$root/tests/install/hear_player.py" outside/player
