#!/bin/sh
# Usage: install.sh BUILT SINGULAR_MODULE [HOST...], with the folders of mk/install.mk in the
# environment.
set -eu
umask 022

built=$1
singular_module=$2
shift 2

# Outside the checkout, where `sudo make install` should leave nothing.
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cmake -S packaging -B "$work" -DBUILT="$built" -DSINGULAR_MODULE="$singular_module" -DHOSTS="$*" \
    --no-warn-unused-cli >/dev/null
# CMake skips a file that has the time of the one in its place.
CMAKE_INSTALL_ALWAYS=1 cmake --install "$work" >/dev/null

echo "Installed Ecart under ${DESTDIR:-}$PREFIX."
for host; do
    case $host in
    singular) echo "For Singular, put $LIBDIR/ecart/singular on SINGULARPATH." ;;
    macaulay2) echo "For Macaulay2, put $DATADIR/Macaulay2/ on its path." ;;
    esac
done
if command -v Singular >/dev/null && ! "${PKG_CONFIG:-pkg-config}" --exists Singular 2>/dev/null; then
    echo "The plugin for Singular needs pkg-config and Singular's headers (libsingular4-dev)."
fi
