name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  verify:
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    container:
      image: debian:12
      # KiCad 9 runs in a Debian 13 root, which needs mounts and namespaces of its own.
      options: --privileged
    steps:
      # Without git, the checkout would be a bare copy, and the test of a fresh clone would skip.
      - name: Install git
        run: |
          apt-get update -q
          apt-get install -q -y --no-install-recommends ca-certificates git
          git config --system --add safe.directory '*'
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
      - name: Install the outside programs, build and test
        run: .ci/run
      - name: Keep the reports
        if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v4
        with:
          name: reports
          path: |
            target/surefire-reports
            target/failsafe-reports
            target/site/jacoco
            target/reports/apidocs
