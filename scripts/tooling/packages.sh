# shellcheck shell=sh
# Installs a lockfile's packages with npm or Bun, and finds the pinned Bun among them. It needs build.sh.

installer=
if command -v npm >/dev/null; then installer=npm; elif command -v bun >/dev/null; then installer=bun; fi
# The basic tools must be there even on a bare PATH. Windows has a find, a sort and a tar of its own, which must lose.
case $platform in windows-*) PATH=/usr/bin:$PATH ;; *) PATH=$PATH:/usr/bin:/bin ;; esac

die() {
  printf 'plan-dag: %s\n' "$*" >&2
  exit 3
}

# native_path PATH: prints it as npm and Bun need it. Git Bash converts paths for them, but not one with a quote in it.
native_path() {
  if command -v cygpath >/dev/null; then cygpath -m "$1"; else printf '%s\n' "$1"; fi
}

# on_exit COMMAND: runs it when the calling shell ends, by a signal too.
on_exit() {
  # shellcheck disable=SC2064 # The caller quotes what must be expanded late.
  trap "$1" EXIT
  trap 'exit 129' HUP
  trap 'exit 130' INT
  trap 'exit 143' TERM
}

# make_scratch PARENT: sets $scratch to a new folder that is removed when the calling shell ends.
make_scratch() {
  scratch=$(mktemp -d "$1/.plan-dag.XXXXXX") || die "cannot make a folder in $1."
  # shellcheck disable=SC2016 # Expanded on exit.
  on_exit 'rm -rf "$scratch"'
}

# copy_writable FROM TO ENTRY...: a plain copy of a read-only folder could not be changed or removed.
copy_writable() (
  from=$1 to=$2
  shift 2
  mkdir -p "$to" && cd "$from" && cp -R "$@" "$to/" && chmod -R u+w "$to"
)

# can_write FOLDER: makes it if need be.
can_write() {
  mkdir -p "$1" && probe=$(mktemp "$1/.plan-dag.XXXXXX") && rm "$probe"
} 2>/dev/null

# pinned_bun TREE: prints the path of its Bun. The package's install script moves the binary, if it is allowed to run.
pinned_bun() {
  for candidate in "$1"/node_modules/@oven/bun-*/bin/bun* "$1/node_modules/bun/bin/bun.exe"; do
    if [ -x "$candidate" ] && "$candidate" --version >/dev/null 2>&1; then
      printf '%s\n' "$candidate"
      return
    fi
  done
  return 1
}

# has_packages TREE production|all: whether its node_modules holds the pinned versions.
has_packages() (
  cd "$1" && bun=$(pinned_bun "$1") && "$bun" scripts/tooling/has-packages.ts "$2"
)

need_installer() {
  # A version manager leaves an npm on PATH that may not run.
  if [ "$installer" = npm ] && ! npm --version >/dev/null 2>&1; then
    if command -v bun >/dev/null; then installer=bun; else installer=; fi
  fi
  [ -n "$installer" ] ||
    die "this step needs npm or Bun, and neither is on PATH. Install one, or use the skill's ready-built archive."
}

# install_packages TREE production|all [SYSTEM CPU], after need_installer. No package's install script is run.
# SYSTEM and CPU, in Node's words, get another platform's packages.
# A sandbox makes the installer's cache read-only, and one inside the tree then stands in.
install_packages() (
  cd "$1" && tree=$(native_path "$1") || exit
  if [ "$installer" = npm ]; then
    can_write "$(npm config get cache 2>/dev/null)" || export npm_config_cache="$tree/.cache"
    if [ "$2" = production ]; then scope=--omit=dev; else scope=--include=dev; fi
    # By default npm takes 70 s to give up where there is no network, and 15 minutes where nothing answers.
    npm ci "$scope" --prefix "$tree" --include=optional --ignore-scripts --no-audit --no-fund --no-update-notifier \
      --loglevel=error --fetch-retry-mintimeout=250 --fetch-retry-maxtimeout=1000 --fetch-timeout=30000 \
      ${3:+"--os=$3" "--cpu=$4" --libc=glibc}
  else
    can_write "$(bun pm cache 2>/dev/null)" || export BUN_INSTALL_CACHE_DIR="$tree/.cache"
    if [ "$2" = production ]; then scope=--production; else scope=; fi
    bun install --frozen-lockfile --ignore-scripts ${scope:+"$scope"} ${3:+"--os=$3" "--cpu=$4"}
  fi
) >&2
