# shellcheck shell=sh
# Finds the executable that was built from today's sources, or has it built. The caller sets $root to the skill folder.
# Every run goes through here, so it starts as few processes as it can: two, when the skill holds a fresh build.

# The system folders come first, so that a bare PATH still finds the basic tools.
callers_path=$PATH system_path=/usr/bin:/bin:$PATH
case ${XDG_CACHE_HOME:-} in /*) cache=$XDG_CACHE_HOME/plan-dag ;; *) cache=${HOME:+$HOME/.cache/plan-dag} ;; esac
case ${TMPDIR:-} in /*) temp=${TMPDIR%/} ;; *) temp=/tmp ;; esac

# use_platform NAME: sets $platform, and $exe to the suffix that its programs have.
use_platform() {
  platform=$1
  case $1 in windows-*) exe=.exe ;; *) exe= ;; esac
}

# name_platform SYSTEM MACHINE, as uname gives them. Windows adds its build number to the first, and runs x64 on ARM too.
name_platform() {
  case $2 in x86_64 | amd64) machine=x64 ;; aarch64) machine=arm64 ;; *) machine=$2 ;; esac
  case $1 in
    Linux) if [ -e /etc/alpine-release ]; then use_platform "linux-$machine-musl"; else use_platform "linux-$machine"; fi ;;
    Darwin) use_platform "darwin-$machine" ;;
    MINGW* | MSYS* | CYGWIN* | Windows*) use_platform windows-x64 ;;
    *) use_platform "$(echo "$1" | PATH=$system_path tr '[:upper:]' '[:lower:]')-$machine" ;;
  esac
}

# shellcheck disable=SC2046,SC3028 # Two words. Git Bash, where a process costs most, says what it is in OSTYPE.
case ${OSTYPE:-} in
  msys* | cygwin*) use_platform windows-x64 ;;
  *) name_platform $(PATH=$system_path && exec uname -sm) ;;
esac

# Makes $root absolute, with no links in it.
resolve_root() {
  root=$(CDPATH='' cd -P -- "$root" && pwd -P) || exit 3
}

# add_sources FOLDER: appends the files under it to $sources, one a line, without tests.
add_sources() {
  for entry in "$1"/*; do
    case $entry in
      *_test.ts | */testing) continue ;;
      *.ts) ;;
      *) [ -f "$entry" ] || { [ ! -d "$entry" ] || add_sources "$entry"; continue; } ;;
    esac
    sources="$sources
$entry"
  done
}

# Prints the checksum, size and name of each file that the executable is built from. It ends the shell that calls it.
list_sources() {
  CDPATH='' cd -P -- "$root" || exit
  PATH=$system_path LC_ALL=C sources='' IFS='
'
  add_sources scripts/discover
  add_sources scripts/tooling/executable
  # shellcheck disable=SC2086 # Split at line ends.
  exec cksum scripts/plan-dag-render.ts scripts/plan-dag-discover.ts $sources package.json package-lock.json
}

# Sets $wanted to the stamp of a fresh build for $platform. File times would not do, since copying a skill resets them.
fingerprint() {
  sum=0
  for word in $(list_sources); do
    # The largest prime of 32 bits.
    case $word in *[!0-9]*) ;; *) sum=$(((sum * 65599 + word) % 4294967291)) ;; esac
  done
  wanted="$platform $sum"
}

# locate skill|cache|temp: sets $dist to the build's folder in that place. Outside the skill, which needs resolve_root,
# it also sets $private, the folder that holds this user's builds, each under its skill's own path.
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

# Whether $dist holds a build whose stamp is $wanted.
is_fresh() {
  [ -x "$dist/plan-dag-render$exe" ] && [ -x "$dist/plan-dag-discover$exe" ] && [ -r "$dist/stamp" ] && is_trusted &&
    IFS= read -r stamp <"$dist/stamp" && [ "$stamp" = "$wanted" ]
}

# Sets $dist to a fresh build in the best place that has one or can be written.
build() {
  dist=$(PATH=$callers_path /bin/sh "$root/scripts/tooling/make-dist" </dev/null)
}

# Sets $dist to a fresh build in any place, and builds only if there is none.
ensure_built() {
  fingerprint
  locate skill && is_fresh && return
  resolve_root
  for place in cache temp; do locate "$place" && is_fresh && return; done
  build
}
