# shellcheck shell=bash
# What the install checks share: a scratch machine, the committed skill as a git remote, and the skill's main job.
set -Eeuo pipefail
repo=$(cd "$(dirname "$0")/.." && pwd)
# Not in /tmp, all of which Codex's sandbox can write to.
work=$(mktemp -d /var/tmp/plan-dag-ci.XXXXXX)
trap 'chmod -R u+w "$work"; rm -rf "$work"' EXIT
trap 'echo "$0: failed at ${BASH_SOURCE[0]##*/} line $LINENO" >&2' ERR

bun=$(sh "$repo/scripts/tooling/bun" --print process.execPath)
bash "$repo/.ci/install-tools"

# The scratch HOME must not lose the machine's npm settings and cache.
npm_config_userconfig=$(npm config get userconfig)
npm_config_cache=$(npm config get cache)
export npm_config_userconfig npm_config_cache DISABLE_TELEMETRY=1 DO_NOT_TRACK=1 HOME="$work/home dir" TMPDIR="$work/tmp"
unset PLAN_DAG_CHROMIUM PLAYWRIGHT_BROWSERS_PATH XDG_CACHE_HOME CLAUDE_CONFIG_DIR CODEX_HOME
mkdir "$HOME" "$TMPDIR"
git clone -q --bare "$repo" "$work/plan-dag.git"

# path_with NAME PROGRAM...: prints a PATH that holds the basic tools and these programs, and so no browser.
path_with() {
  local bin=$work/bin-$1 tool
  mkdir "$bin"
  for tool in sh dirname env readlink "${@:2}"; do ln -s "$(command -v "$tool")" "$bin/"; done
  echo "$bin"
}

add_skill() {
  node "$repo/node_modules/skills/bin/cli.mjs" add "file://$work/plan-dag.git" -y "$@" >/dev/null
}

# at_most MEGABYTES FOLDER, in millions of bytes.
at_most() {
  local size=$(($(du -sk "$2/" | cut -f1) * 1024 / 1000000))
  echo "$size MB, of at most $1"
  [ "$size" -le "$1" ]
}

cat >"$work/issues.json" <<'JSON'
[{"number": 1, "title": "Epic", "body": "- [ ] #2", "state": "OPEN", "url": "https://github.com/acme/app/issues/1"},
 {"number": 2, "title": "Task", "body": "", "state": "OPEN", "url": "https://github.com/acme/app/issues/2"}]
JSON

# draw SKILL WRAPPER...: runs the pipe from issues to a picture under the wrapper, and prints its brief.
draw() {
  # shellcheck disable=SC2016 # For the inner shell.
  "${@:2}" sh -c '"$0/plan-dag-discover" --from "$1" 1 | "$0/plan-dag-render" - --temp --json' \
    "$1/scripts" "$work/issues.json"
}

# main_job ENGINE SKILL WRAPPER...: checks that the engine draws a PNG, with the right pick.
main_job() {
  draw "${@:2}" >"$work/brief"
  node "$repo/.ci/check-brief.mjs" "$work/brief" "$1"
}
