# Each step's logic is a script in .ci/, which also runs on a developer's machine. docs/install.md describes them.
name: CI

on:
  push:
    branches: [main]
  pull_request:
  release:
    types: [published]
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  linux:
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    # The runner itself has Chrome, and the install checks need a machine with no browser. The sandbox needs namespaces.
    container:
      image: node:20-bookworm
      options: --privileged --init
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0
          persist-credentials: false
      - name: Let the checks clone this checkout and make user namespaces
        run: |
          git config --system --add safe.directory '*'
          git checkout -B ci
          restriction=/proc/sys/kernel/apparmor_restrict_unprivileged_userns
          if [ -e "$restriction" ]; then echo 0 >"$restriction"; fi
      - run: bash .ci/run

  archives:
    runs-on: ubuntu-24.04
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - run: bash .ci/check-archives
      - uses: actions/upload-artifact@v7
        with:
          name: archives
          path: dist/*.tar.gz
          if-no-files-found: error
          compression-level: 0
          retention-days: 3

  platform:
    needs: archives
    strategy:
      fail-fast: false
      matrix:
        runner: [macos-15, macos-15-intel, windows-2025, ubuntu-24.04-arm]
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - uses: actions/download-artifact@v7
        with:
          name: archives
          path: dist
      - run: bash .ci/check-platform

  github:
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    permissions:
      contents: read
      issues: read
      pull-requests: read
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - run: sh scripts/setup --no-browser
      - name: Read a public umbrella over GraphQL and REST
        run: node .ci/check-github.mjs 'paradigmxyz/reth#11830' 11842 12602 12607 12894 12895 12896
        env:
          GH_TOKEN: ${{ github.token }}

  release:
    if: github.event_name == 'release'
    needs: [linux, archives]
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/download-artifact@v7
        with:
          name: archives
          path: dist
      - run: bash .ci/attach-archives "$TAG" dist/*.tar.gz
        env:
          TAG: ${{ github.event.release.tag_name }}
          GH_REPO: ${{ github.repository }}
          GH_TOKEN: ${{ github.token }}
