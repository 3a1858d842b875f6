#!/bin/sh
# Runs Anserlin on Linux and macOS.
set -eu

script=$0
while [ -L "$script" ]; do
    target=$(readlink "$script")
    case $target in
    /*) script=$target ;;
    *) script=$(dirname -- "$script")/$target ;;
    esac
done
case $script in */*) ;; *) script=./$script ;; esac
home=$(CDPATH='' cd -P -- "${script%/*}/.." && pwd)
jar=$home/anserlin.jar

if ! java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java"); then
    echo "anserlin: there is no java${JAVA_HOME:+ in $JAVA_HOME/bin}." \
        "Install Java 17 or later, and put it on the PATH or set JAVA_HOME." >&2
    exit 1
fi

# Java takes the encoding of file names from the locale, and under an ASCII one cannot open a path with accents.
case $(locale charmap 2>&1) in
'' | *ANSI* | *ASCII* | *locale*) export LC_ALL=C.UTF-8 ;;
esac

# We call OpenBLAS on one thread at a time, so a pool of its own would only spin.
export OPENBLAS_NUM_THREADS=1
# It takes some processors with AVX-512, such as Zen 5, for older ones.
if [ -z "${OPENBLAS_CORETYPE:-}" ] && grep -qs avx512_bf16 /proc/cpuinfo; then
    export OPENBLAS_CORETYPE=SkylakeX
fi

# The user's choice of collector, heap or compiler takes the place of ours, with which it might clash.
chosen="${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-} ${ANSERLIN_JAVA_OPTIONS:-}"
collector=-XX:+UseSerialGC
heap=-XX:MaxRAMPercentage=75
# A run of seconds does not repay the optimising compiler. For a large array the program turns it on: see OptimisedRun.
compiler=-XX:TieredStopAtLevel=1
case $chosen in *+Use*GC*) collector= ;; esac
case $chosen in *-Xmx* | *MaxRAM* | *MaxHeapSize*) heap= ;; esac
case $chosen in *TieredStopAtLevel* | *TieredCompilation*) compiler= ;; esac
# The server runs for hours.
case ${1:-} in [Ss][Ee][Rr][Vv][Ee]) compiler= ;; esac
unset ANSERLIN_QUICK_COMPILER
[ -z "$compiler" ] || export ANSERLIN_QUICK_COMPILER=1

# Earlier releases made a class archive for this. There is nothing left to prepare.
[ "${1:-}" != --prepare ] || exit 0

# shellcheck disable=SC2086 # The options are meant to split.
exec "$java" "@$home/conf/java.options" $collector $heap $compiler ${ANSERLIN_JAVA_OPTIONS:-} -jar "$jar" "$@"
