#!/bin/sh
# usage: fetch.sh LIST FOLDER
# Each line of LIST is "SHA-256 NAME ADDRESS". A file takes its name in FOLDER
# only after its checksum has been checked, and none already there is replaced.
set -u
list=$1 folder=$2 part='' failed=0
trap 'rm -f "$part"' EXIT
trap 'exit 130' HUP INT TERM

complain() { echo "make data: $*" >&2; failed=1; }
checksum() { sha256sum <"$1" | cut -d ' ' -f 1; }

fetch() {
  command -v curl >/dev/null || { complain "$name needs curl; install it"; return; }
  mkdir -p "$folder" && part=$(mktemp "$folder/.$name.XXXXXX") ||
    { complain "cannot write in $folder"; return; }
  if ! curl --fail --silent --show-error --location --proto '=https,file' \
    --connect-timeout 30 --speed-limit 1 --speed-time 60 --output "$part" \
    --url "$address" </dev/null; then
    complain "$name could not be downloaded from $address"
  elif [ "$(checksum "$part")" != "$sum" ]; then
    complain "$name was discarded: its checksum is $(checksum "$part"), not $sum"
  elif chmod 644 "$part" && mv "$part" "$folder/$name"; then
    echo "fetched   $folder/$name"
  else
    complain "cannot write $folder/$name"
  fi
  rm -f "$part"
}

[ -r "$list" ] || { complain "cannot read $list"; exit 1; }
while read -r sum name address; do
  case $sum in '' | '#'*) continue ;; esac
  if [ ! -e "$folder/$name" ]; then
    fetch
  elif [ "$(checksum "$folder/$name")" = "$sum" ]; then
    echo "present   $folder/$name"
  else
    complain "$folder/$name has the wrong checksum; remove it and try again"
  fi
done <"$list"
exit $failed
