#!/bin/sh
# Usage: install.sh BUILT SINGULAR_MODULE [HOST...], with the folders of mk/install.mk in the
# environment. Apart from ecart.pc, the installed files still find each other after a move.
set -eu
umask 022

built=$1
singular_module=$2
shift 2

for folder in "$PREFIX" "$BINDIR" "$LIBDIR" "$INCLUDEDIR" "$DATADIR"; do
    case $folder in
    /*) ;;
    *) echo "An installation folder must be an absolute path, and $folder is not." >&2; exit 1 ;;
    esac
done
for host; do
    case $host in
    singular | macaulay2) ;;
    *) echo "HOSTS may name singular and macaulay2, but not $host." >&2; exit 1 ;;
    esac
done

version=$(sed -n '/^version = /{s/.*"\(.*\)"/\1/p;q;}' Cargo.toml)
soname=$(objdump -p "$built/libecart.so" | awk '$1 == "SONAME" { print $2 }')
root=${DESTDIR:-}
lib=$root$LIBDIR

# put MODE FOLDER FILE...
put() {
    mode=$1 folder=$2
    shift 2
    mkdir -p "$folder"
    install -m "$mode" "$@" "$folder"
}

# The path from the first folder to the second.
relative() { realpath --canonicalize-missing --no-symlinks --relative-to="$1" "$2"; }

put 755 "$root$BINDIR" "$built/ecart"
put 644 "$root$INCLUDEDIR" include/ecart.h include/ecart.hpp
put 644 "$lib" "$built/libecart.a"
install -m 755 "$built/libecart.so" "$lib/libecart.so.$version"
ln -sf "libecart.so.$version" "$lib/$soname"
ln -sf "$soname" "$lib/libecart.so"

# A folder as pkg-config reads it, and under ${prefix} where it lies there.
pc_folder() {
    case $1 in "$PREFIX"/*) printf '%s' "\${prefix}${1#"$PREFIX"}" ;; *) printf '%s' "$1" ;; esac |
        sed 's/[ #]/\\&/g'
}

mkdir -p "$lib/pkgconfig" "$lib/cmake/ecart"
cat >"$lib/pkgconfig/ecart.pc" <<END
prefix=$(pc_folder "$PREFIX")
libdir=$(pc_folder "$LIBDIR")
includedir=$(pc_folder "$INCLUDEDIR")

Name: ecart
Description: Standard bases and division with remainder in R[[t]][x]^s
Version: $version
Cflags: -I\${includedir}
Libs: -L\${libdir} -lecart
Libs.private: -lpthread -ldl -lm
END

includes=$(relative "$LIBDIR" "$INCLUDEDIR" | sed 's/[&|\\]/\\&/g')
for name in ecart-config ecart-config-version; do
    sed -e "s|@VERSION@|$version|" -e "s|@SONAME@|$soname|" -e "s|@INCLUDES@|$includes|" \
        "packaging/$name.cmake.in" >"$lib/cmake/ecart/$name.cmake"
done
echo "Installed Ecart $version under $root$PREFIX."

for host; do
    if [ "$host" = singular ]; then
        put 644 "$lib/ecart/singular" singular_glue/*.lib "$singular_module"
        echo "For Singular, put $LIBDIR/ecart/singular on SINGULARPATH."
    else
        packages=$DATADIR/Macaulay2
        put 644 "$root$packages" m2_glue/Ecart.m2
        put 644 "$root$packages/Ecart" m2_glue/Ecart/*.m2
        printf '%s\n' "$(relative "$packages/Ecart" "$LIBDIR")/$soname" "$LIBDIR/$soname" \
            >"$root$packages/Ecart/library-paths"
        echo "For Macaulay2, put $packages/ on its path."
    fi
done
if command -v Singular >/dev/null && ! "${PKG_CONFIG:-pkg-config}" --exists Singular 2>/dev/null; then
    echo "The plugin for Singular needs pkg-config and Singular's headers (libsingular4-dev)."
fi
