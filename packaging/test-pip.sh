#!/bin/sh
# Installs the Python package from a git URL, as a new user would, and computes a basis with it.
set -eu

project=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# A repository of the files as they are now, committed or not.
git init --quiet "$work/origin"
git -C "$work/origin" --work-tree="$project" add --all
git -C "$work/origin" -c user.name=test -c user.email=test@localhost -c commit.gpgsign=false \
    commit --quiet --message=Snapshot

cd "$work"
"${PYTHON:-python3}" -m venv environment
environment/bin/pip install --quiet --disable-pip-version-check "git+file://$work/origin"
rm -rf origin
environment/bin/python -c '
import ecart
assert ecart.Ring("ZZ[x]").ideal("4*x, 6*x").std().to_text() == "2*x"'
[ "$(printf 'ring ZZ[x]\nideal 4*x, 6*x' | environment/bin/ecart lead -)" = '2*x' ]
echo "The package and its program compute a basis."
