#!/usr/bin/env bash
# usage: published-site.sh open|save FOLDER
# A deployment to Pages replaces the whole site, but cached pages and open panes still ask for their own assets.
# So the site is kept on a branch, and each new one is written over it.
set -euo pipefail
branch=published-site
folder=$2

case $1 in
open)
  git worktree add --quiet --detach --no-checkout "$folder"
  cd "$folder"
  found=$(git ls-remote --heads origin "$branch")
  if [ -n "$found" ]; then
    git fetch --quiet origin "$branch"
    git switch --quiet --force --force-create "$branch" FETCH_HEAD
  else
    git switch --quiet --force --orphan "$branch"
  fi
  ;;
save)
  cd "$folder"
  git add --all
  git -c user.name="github-actions[bot]" -c user.email="41898282+github-actions[bot]@users.noreply.github.com" \
    commit --quiet --allow-empty --message "Publish ${GITHUB_SHA:-the site}"
  git push --quiet origin "$branch"
  ;;
*) exit 2 ;;
esac
