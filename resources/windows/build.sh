#!/usr/bin/env bash
# Usage: build.sh [CMAKE OPTION...]
# Cross-builds Selebi for Windows, and leaves a portable zip and an installer in build-windows/.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
root=$(cd "$here/../.." && pwd)
work=$root/build-windows
prefix=$work/prefix
export SELEBI_WINDOWS_PREFIX=$prefix PKG_CONFIG_LIBDIR=$prefix/lib/pkgconfig
"$here/libraries.sh" "$work"

# The icons are drawn here, which spares building Qt's SVG module. Qt knows an image by its content.
mkdir -p "$work/art/icons"
for icon in "$root"/resources/icons/*.svg; do
    drawn=$work/art/icons/${icon##*/}
    [[ $drawn -nt $icon ]] || rsvg-convert -w 192 -h 192 -f png -o "$drawn" "$icon"
done
for size in 16 24 32 48 256; do
    rsvg-convert -w $size -h $size -o "$work/art/$size.png" "$root/resources/icons/selebi.svg"
done
icotool --create -o "$work/art/selebi.ico" "$work"/art/{16,24,32,48}.png "--raw=$work/art/256.png"

cmake -S "$root" -B "$work/selebi" -G Ninja --log-level=WARNING -DCMAKE_BUILD_TYPE=Release \
    "-DCMAKE_TOOLCHAIN_FILE=$here/toolchain.cmake" "-DSELEBI_ICONS=$work/art" -DPKG_CONFIG_ARGN=--static "$@"
cmake --build "$work/selebi" --parallel "$(getconf _NPROCESSORS_ONLN)"

version=$(sed -n 's/^CMAKE_PROJECT_VERSION:STATIC=//p' "$work/selebi/CMakeCache.txt")
files=$work/package/Selebi
rm -rf "$work/package"
mkdir -p "$files"/{platforms,translations,licences,library/selebi}
cd "$files"
cp "$work"/selebi/bin/selebi{,-cli}.exe "$prefix"/bin/{Qt6{Core,Gui,Widgets,PrintSupport},*QCustomPlot*}.dll .
cp "$prefix/lib/libportaudio.dll" .
for runtime in libstdc++-6 libgcc_s_seh-1 libwinpthread-1; do
    cp "$(x86_64-w64-mingw32-g++-posix "-print-file-name=$runtime.dll")" .
done
cp "$prefix/plugins/platforms/qwindows.dll" platforms
cp /usr/share/qt6/translations/qtbase_{de,ja}.qm translations
printf '[Paths]\r\nPrefix=.\r\nPlugins=.\r\n' >qt.conf
cp "$work/selebi/bin/libselebi.dll" "$work/selebi/core/library/libselebi.dll.a" library
cp "$root"/core/library/selebi/* library/selebi
cp -r "$root"/{README.md,LICENSE,docs} .
find . \( -name '*.exe' -o -name '*.dll' \) -exec x86_64-w64-mingw32-strip {} +

cp "$root/resources/demos/README.md" licences/demos.txt
cp /usr/share/common-licenses/{Apache-2.0,BSD,CC0-1.0,GPL-2,GPL-3,LGPL-2,LGPL-2.1,LGPL-3,MPL-1.1} licences
echo "These are built from the following source packages of Debian." >licences/versions.txt
for done in "$work"/done/*; do
    source=$work/sources/${done##*/}
    cp "$source/debian/copyright" "licences/${done##*/}.txt"
    head -n 1 "$source/debian/changelog" | cut -d' ' -f1,2 >>licences/versions.txt
done
for package in nlohmann-json3-dev libutfcpp-dev gcc-mingw-w64-base mingw-w64-common; do
    cp "/usr/share/doc/$package/copyright" "licences/$package.txt"
    dpkg-query -W -f '${source:Package} (${source:Version})\n' "$package" >>licences/versions.txt
done

# shellcheck disable=SC2016 # $INSTDIR is the installer's
find . -mindepth 1 -depth -type d -printf 'RMDir "$INSTDIR/%P"\n' -o -type f -printf 'Delete "$INSTDIR/%P"\n' |
    tr / '\134' >../removals.nsh
name=$work/selebi-$version-windows
makensis -V2 "-DVERSION=$version" "-DFILES=$files" "-DREMOVALS=$work/package/removals.nsh" \
    "-DICON=$work/art/selebi.ico" "-DOUTPUT=$name-setup.exe" "$here/installer.nsi"
rm -f "$name.zip"
(cd .. && zip -qr "$name.zip" Selebi)
echo "Made $name.zip and $name-setup.exe"
