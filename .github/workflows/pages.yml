# Publishes the add-in. Everyone who has it gets what this publishes, so it runs only when asked to.
# First set Settings > Pages > Source to "GitHub Actions".
name: Pages

on:
  workflow_dispatch:

permissions:
  # For the branch that keeps the site.
  contents: write
  pages: write
  id-token: write

concurrency:
  group: pages

jobs:
  publish:
    runs-on: ubuntu-latest
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm ci --ignore-scripts
      - run: npm run prepare
      - id: pages
        uses: actions/configure-pages@v5
      - run: .github/published-site.sh open build/site
      - run: node lib/cli.js site build/site --url "$SITE_URL"
        env:
          SITE_URL: https://${{ steps.pages.outputs.host }}${{ steps.pages.outputs.base_path }}
      - run: .github/published-site.sh save build/site
      - uses: actions/upload-pages-artifact@v3
        with:
          path: build/site
      - id: deployment
        uses: actions/deploy-pages@v4
