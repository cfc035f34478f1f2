#!/bin/sh
# usage: tangle.sh SOURCE.w OUTPUT.c HEADER-FOLDER
# ctangle writes headers where it runs, so it runs in a folder of its own. A link
# there keeps the #line marks relative to the top of the project.
set -eu
source=$1 output=$2 headers=$3
scratch=$output.tangling
rm -rf "$scratch"
mkdir -p "$scratch" "$headers"
trap 'rm -rf "$scratch"' EXIT
ln -s "$PWD/${source%%/*}" "$scratch/"
if ! (cd "$scratch" && ctangle -bhp "$source" - main.c) >"$scratch/log" 2>&1; then
  printf '%s: ctangle failed:%s\n' "$source" "$(cat "$scratch/log")" >&2
  exit 1
fi
for header in "$scratch"/*.h; do
  [ -f "$header" ] || continue
  cmp -s "$header" "$headers/${header##*/}" || mv "$header" "$headers/"
done
mv "$scratch/main.c" "$output"
