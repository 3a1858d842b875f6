#!/bin/sh
# Starts the designer for the project that KiCad has open, whose folder it passes as KIPRJMOD.
set -u

# KiCad shows no output, and may give us a pipe that it does not read. The log holds the page's token, so it is private.
folder=$(mktemp -d) || exit
log=$folder/anserlin.txt
if sh "$(dirname -- "$0")/bin/anserlin" serve --idle-exit ${KIPRJMOD:+"--kicad-project=$KIPRJMOD"} >"$log" 2>&1; then
    rm -r "$folder"
    exit
fi

cat "$log" >&2
case $(uname) in
Darwin) open "$log" ;;
*) "${BROWSER:-xdg-open}" "$log" ;;
esac
exit 1
