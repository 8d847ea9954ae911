#!/bin/sh
# Installs the program from `cargo package`'s crate and from a git URL, and computes a basis with each.
set -eu

cargo=${CARGO:-cargo}
project=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# The two builds share a folder. It starts as a copy of the tests' one, whose dependencies are
# compiled; in that one itself they would replace the library under test.
tested=${CARGO_TARGET_DIR:-target}/debug
mkdir -p "$work/target/debug"
for part in .fingerprint build deps; do
    [ ! -d "$tested/$part" ] || tar -C "$tested" -c --exclude='*ecart*' --exclude='suite-*' "$part" |
        tar -C "$work/target/debug" -x
done
export CARGO_TARGET_DIR="$work/target" CARGO_PROFILE_DEV_OPT_LEVEL=0 CARGO_INCREMENTAL=0

# check NAME SOURCE...
check() {
    name=$1
    shift
    (cd "$work" && "$cargo" install --quiet --debug --locked --root "$work/$name" "$@")
    leading=$(printf 'ring ZZ[[t]][x,y]\norder a(-1,3,3),lp\nideal 2*x-t, 3*x+t*y\n' |
        "$work/$name/bin/ecart" lead - | tr -d ' ' | tr ',' '\n' | grep . | sort | tr '\n' ' ')
    if [ "$leading" != "2*t*y x " ]; then
        echo "The program from the $name gives the leading terms $leading" >&2
        exit 1
    fi
    echo "The program from the $name computes a basis."
}

"$cargo" package --quiet --locked --no-verify --allow-dirty
mkdir "$work/unpacked"
tar -C "$work/unpacked" -xzf "$work"/target/package/ecart-*.crate --strip-components=1
check crate --path "$work/unpacked"

# A repository of the files as they are now, committed or not.
git init --quiet "$work/origin"
git -C "$work/origin" --work-tree="$project" add --all
git -C "$work/origin" -c user.name=test -c user.email=test@localhost -c commit.gpgsign=false \
    commit --quiet --message=Snapshot
check repository --git "file://$work/origin" ecart
