#!/usr/bin/env bash
# Usage: libraries.sh FOLDER [PACKAGE...]
# Cross-builds the libraries that Selebi needs into FOLDER/prefix, from Debian's source packages.
# Each is built once. Qt, QCustomPlot and PortAudio are DLLs, and the rest are static.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
mkdir -p "$1"
work=$(cd "$1" && pwd)
shift
prefix=$work/prefix
jobs=$(getconf _NPROCESSORS_ONLN)
export SELEBI_WINDOWS_PREFIX=$prefix PKG_CONFIG_LIBDIR=$prefix/lib/pkgconfig
all=(qt6-base qcustomplot fftw3 libsoxr highway libebur128 taglib portaudio19
    libogg libvorbis flac opus lame mpg123 libsndfile)
(($#)) || set -- "${all[@]}"

# These run in an empty folder, with $source set.
with_cmake() {
    cmake -S "$source" -B . -G Ninja "-DCMAKE_TOOLCHAIN_FILE=$here/toolchain.cmake" \
        -DCMAKE_BUILD_TYPE=Release "-DCMAKE_INSTALL_PREFIX=$prefix" -DBUILD_SHARED_LIBS=OFF \
        -DBUILD_TESTING=OFF "$@"
    cmake --build . --parallel "$jobs"
    cmake --install .
}

with_configure() {
    CC=x86_64-w64-mingw32-gcc-posix CFLAGS="-O2 -Wa,-muse-unaligned-vector-move" "$source/configure" \
        --host=x86_64-w64-mingw32 "--prefix=$prefix" --disable-shared --enable-static \
        --disable-dependency-tracking --disable-maintainer-mode "$@"
    # Debian's patches make the generated files look old.
    make -j "$jobs" install ACLOCAL=: AUTOCONF=: AUTOHEADER=: AUTOMAKE=: MAKEINFO=:
}

build_qt() {
    # Debian's source lacks the headers for pen tablets. The rest is left out to save time.
    local off=(tabletevent network sql dbus xml concurrent opengl vulkan freetype jpeg gif
        textmarkdownreader textmarkdownwriter textodfwriter mdiarea wizard printpreviewdialog
        printpreviewwidget calendarwidget datetimeedit columnview lcdnumber dial)
    local options=("${off[@]/#/-DFEATURE_}")
    with_cmake -DBUILD_SHARED_LIBS=ON -DFEATURE_optimize_size=ON -DINPUT_opengl=no \
        -DQT_BUILD_EXAMPLES=OFF -DQT_BUILD_TESTS=OFF "${options[@]/%/=OFF}"
}

build_portaudio() {
    # Version 19.6 keeps WASAPI for Visual Studio. MinGW has the same headers now, in lower case.
    sed -i -e 's/IF(MSVS)/IF(WIN32)/' -e '/mingw-include/d' -e 's/=0x0501/=0x0601/g' "$source/CMakeLists.txt"
    sed -i -e 's/^#if defined(_MSC_VER) && (_MSC_VER >= 1400)/#if 1/' -e 's/<A[a-z]*\.h>/\L&/' \
        -e 's/<functiondiscoverykeys.h>/<functiondiscoverykeys_devpkey.h>/' \
        "$source/src/hostapi/wasapi/pa_win_wasapi.c"
    with_cmake -DPA_USE_WASAPI=ON -DPA_USE_WMME=OFF -DPA_USE_DS=OFF -DPA_USE_WDMKS=OFF \
        -DPA_USE_WDMKS_DEVICE_INFO=OFF -DPA_USE_ASIO=OFF -DPA_LIBNAME_ADD_SUFFIX=OFF
}

build() {
    case $1 in
    qt6-base) build_qt ;;
    qcustomplot) with_cmake -DUSE_QT_VERSION=6 ;;
    fftw3) with_cmake -DENABLE_FLOAT=ON -DENABLE_SSE2=ON -DENABLE_AVX=ON -DENABLE_THREADS=ON \
        -DBUILD_TESTS=OFF -DDISABLE_FORTRAN=ON "-DCMAKE_C_FLAGS_RELEASE=-O2 -DWITH_OUR_MALLOC" ;;
    libsoxr) with_cmake -DWITH_OPENMP=OFF -DWITH_LSR_BINDINGS=OFF -DBUILD_TESTS=OFF ;;
    highway) with_cmake -DHWY_ENABLE_CONTRIB=OFF -DHWY_ENABLE_EXAMPLES=OFF -DHWY_ENABLE_TESTS=OFF ;;
    taglib) with_cmake -DBUILD_BINDINGS=OFF -DWITH_ZLIB=OFF "-DCMAKE_CXX_STANDARD_INCLUDE_DIRECTORIES=$prefix/include/utf8cpp" ;;
    portaudio19) build_portaudio ;;
    flac) with_cmake -DBUILD_CXXLIBS=OFF -DBUILD_PROGRAMS=OFF -DBUILD_EXAMPLES=OFF -DBUILD_DOCS=OFF \
        -DINSTALL_MANPAGES=OFF -DWITH_STACK_PROTECTOR=OFF -DWITH_FORTIFY_SOURCE=OFF ;;
    opus) with_configure --disable-doc --disable-extra-programs --disable-stack-protector \
        --disable-hardening CPPFLAGS=-D_FORTIFY_SOURCE=0 ;;
    lame) with_configure --disable-frontend --disable-decoder ;;
    mpg123) source=$source/ports/cmake with_cmake -DBUILD_PROGRAMS=OFF -DBUILD_LIBOUT123=OFF ;;
    libsndfile) with_cmake -DBUILD_PROGRAMS=OFF -DBUILD_EXAMPLES=OFF -DENABLE_CPACK=OFF -DINSTALL_MANPAGES=OFF \
        "-DCMAKE_C_FLAGS_RELEASE=-O2 -DNDEBUG -DFLAC__NO_DLL" ;;
    *) with_cmake ;;
    esac
}

# What these libraries tell pkg-config is not enough to link them statically on Windows.
complete_descriptions() {
    cd "$PKG_CONFIG_LIBDIR"
    printf '%s\n' "Name: soxr" "Description: Resampler" "Version: 0.1" "Cflags: -I$prefix/include" \
        "Libs: -L$prefix/lib -lsoxr" >soxr.pc
    add_flags taglib Cflags -DTAGLIB_STATIC
    add_flags libmpg123 Libs -lshlwapi
    add_flags portaudio-2.0 Libs "-lwinmm -lole32 -luuid -lsetupapi"
}

add_flags() { [[ ! -e $1.pc ]] || sed -i "/^$2:/ { /$3/! s/\$/ $3/ }" "$1.pc"; }

mkdir -p "$work/done" "$work/logs" "$prefix"/{include,share/cmake}
# These two libraries are only headers, so the host's serve.
ln -sfn /usr/include/nlohmann /usr/include/utf8cpp "$prefix/include/"
cp -r /usr/share/cmake/nlohmann_json "$prefix/share/cmake"
for package in "$@"; do
    [[ ! -e $work/done/$package ]] || continue
    "$here/sources.sh" "$work/sources" "$package"
    echo "Building $package for Windows" >&2
    source=$work/sources/$package
    mkdir -p "$work/objects/$package"
    trap 'tail -n 15 "$work/logs/$package.log" | cut -c -200 >&2' EXIT
    cd "$work/objects/$package"
    build "$package" >"$work/logs/$package.log" 2>&1
    trap - EXIT
    cd "$work"
    rm -rf "$work/objects/$package"
    touch "$work/done/$package"
done
complete_descriptions
