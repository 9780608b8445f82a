# shellcheck shell=sh
# Finds the executable that was built from today's sources, or has it built. The caller sets $root to the skill folder.
# Every run goes through here, so it starts as few processes as it can.

root=$(CDPATH='' cd -- "$root" && pwd -P) || exit 3
# The system folders come first, so that a bare PATH still finds the basic tools.
callers_path=$PATH system_path=/usr/bin:/bin:$PATH
case ${XDG_CACHE_HOME:-} in /*) cache=$XDG_CACHE_HOME/plan-dag ;; *) cache=${HOME:+$HOME/.cache/plan-dag} ;; esac
case ${TMPDIR:-} in /*) temp=${TMPDIR%/} ;; *) temp=/tmp ;; esac

# add_sources FOLDER: appends the files under it to $sources, one a line, without tests.
add_sources() {
  for entry in "$1"/*; do
    case $entry in *_test.ts | */testing) continue ;; esac
    if [ -d "$entry" ]; then add_sources "$entry"; elif [ -f "$entry" ]; then sources="$sources
$entry"; fi
  done
}

# Prints a checksum of what the executable is built from. File times would not do, since copying a skill resets them.
fingerprint() (
  cd "$root" || exit
  PATH=$system_path LC_ALL=C sources='' IFS='
'
  add_sources scripts/discover
  # shellcheck disable=SC2086 # Split at line ends.
  { uname -sm && cksum scripts/plan-dag-render.ts scripts/plan-dag-discover.ts $sources package.json package-lock.json \
    scripts/tooling/compile.ts scripts/tooling/main.ts scripts/tooling/patches.ts; } | cksum
)

# locate skill|cache|temp: sets $dist to the build's folder in that place. Outside the skill it also sets $private,
# the folder that holds this user's builds, each under its skill's own path.
locate() {
  case $1 in
    skill) private= ;;
    cache) [ -n "$cache" ] && private=$cache/builds || return ;;
    temp) private=$temp/plan-dag-$(PATH=$system_path id -u) ;;
  esac
  dist=$private$root/dist
}

# Anyone can make a folder of that name in /tmp, so $private counts only if it is ours and nobody else can write to it.
is_trusted() {
  [ -n "$private" ] || return 0
  # shellcheck disable=SC3067 # Every sh in use has -O.
  [ ! -L "$private" ] && [ -O "$private" ] || return
  case $(PATH=$system_path ls -ld "$private") in d????-??-*) ;; *) return 1 ;; esac
}

# Whether $dist holds a build that matches $wanted, the fingerprint.
is_fresh() {
  [ -x "$dist/plan-dag-render" ] && [ -x "$dist/plan-dag-discover" ] && [ -r "$dist/stamp" ] && is_trusted || return
  IFS= read -r stamp <"$dist/stamp" && [ "$stamp" = "$wanted" ]
}

# Sets $dist to a fresh build in the best place that has one or can be written.
build() {
  dist=$(PATH=$callers_path /bin/sh "$root/scripts/tooling/make-dist" </dev/null)
}

# Sets $dist to a fresh build in any place, and builds only if there is none.
ensure_built() {
  wanted=$(fingerprint)
  for place in skill cache temp; do locate "$place" && is_fresh && return; done
  build
}
