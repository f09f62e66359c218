# Builds and tries a wheel for each system, and on a tag attaches them and the Linux archives to a draft release.
name: release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  # The page is the same on every system.
  workbench:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: rustup update stable && make workbench
      - uses: actions/upload-artifact@v4
        with:
          name: workbench
          path: target/share/counterword/workbench.html

  wheel:
    needs: workbench
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, ubuntu-24.04-arm, macos-14, windows-2022]
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - uses: actions/download-artifact@v4
        with:
          name: workbench
          path: target/share/counterword
      - run: rustup update stable
      - run: python -m pip wheel --no-deps --wheel-dir dist .
      - name: Try the wheel
        run: |
          python -m pip install dist/*.whl
          python tests/outside/python_api.py
          counterword package assignments/first --for web -o "$RUNNER_TEMP/practice.html"
      - if: runner.os == 'Linux'
        run: sh scripts/dist.sh
      - uses: actions/upload-artifact@v4
        with:
          name: dist-${{ matrix.os }}
          path: dist/

  release:
    if: github.ref_type == 'tag'
    needs: wheel
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          pattern: dist-*
          path: dist
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" dist/* --draft --verify-tag --repo "$GITHUB_REPOSITORY"
        env:
          GH_TOKEN: ${{ github.token }}
