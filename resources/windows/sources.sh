#!/usr/bin/env bash
# Usage: sources.sh FOLDER PACKAGE...
# Unpacks each Debian source package into FOLDER/PACKAGE, unless it is there. They come from the
# Debian mirrors that this machine's apt uses, and its own configuration is left alone.
set -euo pipefail
mkdir -p "$1/apt/lists/partial"
cd "$1"
shift
apt=(apt-get -qq -o "Dir::Etc::SourceList=$PWD/apt/sources.list" -o Dir::Etc::SourceParts=-
    -o "Dir::State::Lists=$PWD/apt/lists" -o "Dir::Cache=$PWD/apt" -o APT::Sandbox::User=root)
updated=false

for package in "$@"; do
    [[ ! -d $package ]] || continue
    if ! $updated; then
        # shellcheck disable=SC2016 # these are apt's variables
        apt-get indextargets --format 'deb-src $(REPO_URI) $(RELEASE) main' 'Origin: Debian' \
            'Identifier: Packages' | sort -u >apt/sources.list
        [[ -s apt/sources.list ]] || { echo "apt knows no Debian mirror. Run apt-get update." >&2; exit 1; }
        "${apt[@]}" update
        updated=true
    fi
    echo "Fetching the source of $package" >&2
    rm -rf download
    mkdir download
    (cd download && "${apt[@]}" source --only-source --download-only "$package" >/dev/null)
    dpkg-source -q --no-check -x download/*.dsc download/unpacked >/dev/null # apt has checked it
    mv download/unpacked "$package"
done
rm -rf download
