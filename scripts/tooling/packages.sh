# shellcheck shell=sh
# Installs the lockfile's packages with npm or Bun, and finds the pinned Bun among them. The caller sets $root.

die() {
  echo "plan-dag: $*" >&2
  exit 3
}

# make_scratch PARENT: sets $scratch to a new folder that is removed when the calling shell ends.
make_scratch() {
  scratch=$(mktemp -d "$1/.plan-dag.XXXXXX") || die "cannot make a folder in $1."
  trap 'rm -rf "$scratch"' EXIT
  trap 'exit 129' HUP
  trap 'exit 130' INT
  trap 'exit 143' TERM
}

copy_manifests() {
  mkdir -p "$1" && cp "$root/package.json" "$root/package-lock.json" "$root/bunfig.toml" "$1/"
}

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

# has_packages TREE [all]: whether its node_modules holds the pinned versions.
has_packages() (
  cd "$1" && bun=$(pinned_bun "$1") && "$bun" scripts/tooling/has-packages.ts "${2:-production}"
)

# install_packages TREE production|all|subset. No package's install script is run.
# `subset` is all of a package.json that has been cut down, which Bun refuses under a frozen lockfile.
install_packages() {
  (
    cd "$1" || exit
    if command -v npm >/dev/null && npm --version >/dev/null 2>&1; then
      if [ "$2" = production ]; then scope=--omit=dev; else scope=--include=dev; fi
      npm ci "$scope" --prefix "$1" --include=optional --ignore-scripts --no-audit --no-fund --loglevel=error
    elif command -v bun >/dev/null; then
      case $2 in
        production) bun install --frozen-lockfile --ignore-scripts --production ;;
        all) bun install --frozen-lockfile --ignore-scripts ;;
        subset) bun install --ignore-scripts ;;
      esac
    else
      die "this step needs npm or Bun, and neither is on PATH. Install one, or use the skill's ready-built archive."
    fi
  ) >&2 || die "could not install the packages; the reason is above."
}
