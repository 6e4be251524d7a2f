#!/bin/sh
# Builds world-share.jar in the working folder. Usage: sh build.sh PATH/TO/iolift.jar
set -eu
here=$(dirname "$0")
classes=$(mktemp -d)
trap 'rm -rf "$classes"' EXIT
javac --release 17 -cp "${1:?name the jar of iolift}" -d "$classes" "$here"/src/example/*.java
jar --create --file world-share.jar -C "$classes" . -C "$here/resources" .
