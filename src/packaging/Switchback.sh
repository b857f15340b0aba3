#!/bin/sh
# Starts the game on the Java runtime beside it.
self=$0
if [ -L "$self" ]; then self=$(readlink -f -- "$self"); fi
case $self in
  */*) lib=${self%/*}/../lib ;;
  *) lib=../lib ;;
esac
exec "$lib/runtime/bin/java" -Dorg.lwjgl.librarypath="$lib/natives" \
  @OPTIONS@ "$@"
