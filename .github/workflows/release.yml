name: Release

on:
  push:
    branches: [main]

permissions:
  contents: read

concurrency: release

jobs:
  ci:
    uses: ./.github/workflows/ci.yml

  release:
    needs: ci
    runs-on: ubuntu-latest
    timeout-minutes: 20
    permissions:
      contents: write
      pull-requests: write
    steps:
      - uses: actions/checkout@v6
        with:
          # The changelog names the commit that added each changeset.
          fetch-depth: 0
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - run: npm run setup
      # With changesets pending, this opens the version pull request. With none, it publishes, if there is a token.
      # v1 is the action for version 2 of the changesets CLI.
      - uses: changesets/action@v1
        with:
          version: npm run release:version
          publish: ${{ secrets.NPM_TOKEN != '' && 'npm run release:publish' || '' }}
          commit: Version the packages
          title: Version the packages
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
