# Publishes the version on main if npm does not have it yet. Nothing runs until a maintainer sets the repository variable
# PUBLISH_TO_NPM to "true": see docs/CONTRIBUTING.md. npm trusts this file by its name, so do not rename it.
name: Publish

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions: {}

concurrency: publish

jobs:
  decide:
    if: vars.PUBLISH_TO_NPM == 'true' && github.ref == 'refs/heads/main'
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      contents: read
    outputs:
      publish: ${{ steps.registry.outputs.publish }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - id: registry
        run: |
          publish=$(.ci/needs-publishing)
          echo "publish=$publish" >>"$GITHUB_OUTPUT"

  pack:
    needs: decide
    if: needs.decide.outputs.publish == 'true'
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          package-manager-cache: false
      - run: npm ci
      - run: npm test
      - run: .ci/pack-release "$RUNNER_TEMP/package"
      - uses: actions/upload-artifact@v7
        with:
          name: package
          path: ${{ runner.temp }}/package
          if-no-files-found: error

  # Only this job can publish. It has no checkout and installs no packages, so no dependency's code runs in it.
  publish:
    needs: pack
    runs-on: ubuntu-latest
    timeout-minutes: 10
    environment: npm
    permissions:
      id-token: write
    steps:
      # Trusted publishing needs npm 11.5.1 or later, which this Node includes.
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          package-manager-cache: false
      - uses: actions/download-artifact@v8
        with:
          name: package
          path: ${{ runner.temp }}/package
      - run: npm publish "$RUNNER_TEMP"/package/*.tgz --access public
        env:
          NPM_CONFIG_PROVENANCE: "true"
