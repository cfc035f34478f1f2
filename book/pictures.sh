#!/bin/sh
# usage: pictures.sh BOOK.pdf OUTPUT.png
# Sets four pages of the book side by side. Each is the first that holds one of
# these phrases, so that the choice survives a change in the page numbers.
set -eu
book=$1 output=$2
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

pdftotext "$book" "$work/text"
place=0
while read -r phrase; do
  page=$(awk -v phrase="$phrase" 'BEGIN { RS = "\f" }
    { gsub(/\n/, " ") } index($0, phrase) { print NR; exit }' "$work/text")
  [ -n "$page" ] || { echo "$0: no page of $book says: $phrase" >&2; exit 1; }
  place=$((place + 1))
  pdftoppm -f "$page" -l "$page" -r 66 "$book" >"$work/page"
  pnmmargin -color gray75 1 "$work/page" |
    pnmmargin -white 6 >"$work/$place.ppm"
done <<END
From a Gaussian field to a random intensity
The same parents (crosses)
Two Gaussian fields of variance 1
The Murchison survey. Left
END

pamcat -leftright "$work"/*.ppm >"$work/row"
pnmcolormap -quiet -splitspread -meanpixel 256 "$work/row" >"$work/colours"
pnmremap -quiet -nofloyd -mapfile="$work/colours" "$work/row" >"$work/reduced"
mkdir -p "$(dirname "$output")"
pnmtopng -compression 9 "$work/reduced" >"$output"
