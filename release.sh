#!/usr/bin/env bash
# Builds the archive, and simcore and client with their sources and Javadoc, into build/release.
set -euo pipefail
cd "$(dirname "$0")"
(($# == 0)) || { echo "usage: ./release.sh" >&2; exit 2; }

rm -rf build/release
mvn --batch-mode --no-transfer-progress -Prelease -Dmaven.test.skip=true -pl cli -am clean package
mkdir -p build/release
cp cli/target/weft-*.tar.gz {simcore,client}/target/*.jar build/release
ls build/release/*
