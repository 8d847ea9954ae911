#!/bin/sh
# Removes what install.sh has written, with the same folders in the environment.
set -eu

root=${DESTDIR:-}
lib=$root$LIBDIR
rm -f "$root$BINDIR/ecart" "$root$INCLUDEDIR/ecart.h" "$root$INCLUDEDIR/ecart.hpp" \
    "$lib"/libecart.* "$lib/pkgconfig/ecart.pc" \
    "$root$DATADIR/Macaulay2/Ecart.m2"
rm -rf "$lib/cmake/ecart" "$lib/ecart/singular" "$root$DATADIR/Macaulay2/Ecart"
rmdir "$lib/ecart" 2>/dev/null || true
