# shellcheck shell=sh
# Keeps the executables in dist/ in step with their sources. The caller sets $root to the skill folder.

root=$(CDPATH='' cd -- "$root" && pwd -P) || exit 3

# add_sources FOLDER: appends the files under it to $sources, one a line, without tests. It starts no process.
add_sources() {
  for entry in "$1"/*; do
    case $entry in *_test.ts | */testing) continue ;; esac
    if [ -d "$entry" ]; then add_sources "$entry"; elif [ -f "$entry" ]; then sources="$sources
$entry"; fi
  done
}

# Prints what an executable is built from. It goes by content, because copying a skill resets file times.
# The system folders come first, so that a bare PATH still finds the two tools.
fingerprint() (
  cd "$root" || exit
  PATH=/usr/bin:/bin:$PATH
  LC_ALL=C IFS='
'
  sources=scripts/$1.ts
  add_sources "scripts/${1#plan-dag-}"
  uname -sm
  # shellcheck disable=SC2086 # Split at line ends.
  cksum $sources scripts/tooling/compile.ts scripts/tooling/patches.ts package.json package-lock.json
)

is_fresh() {
  [ -x "$root/dist/$1" ] && [ -f "$root/dist/$1.stamp" ] || return 1
  stamp=
  while IFS= read -r line; do stamp="$stamp$line
"; done <"$root/dist/$1.stamp"
  [ "$stamp" = "$(fingerprint "$1")
" ]
}

# ensure_built PROGRAM...: builds those that are missing or stale.
ensure_built() {
  stale=
  for program; do is_fresh "$program" || stale="$stale $program"; done
  # shellcheck disable=SC2086 # Program names hold no spaces.
  [ -z "$stale" ] || build $stale
}

# Each run builds in a folder of its own and renames the result into place, so racing runs need no lock
# and a killed one leaves none behind.
build() (
  . "$root/scripts/tooling/packages.sh"
  echo "plan-dag: building $* (first run, or the sources changed)" >&2
  { mkdir -p "$root/dist" && echo '*' >"$root/dist/.gitignore"; } 2>/dev/null ||
    die "cannot write to $root/dist. Install the skill in a writable folder, or from its archive."
  make_scratch "$root/dist"

  for program; do fingerprint "$program" >"$scratch/$program.stamp" || exit; done
  tree=$root
  if ! has_packages "$root"; then
    tree=$scratch/tree
    copy_manifests "$tree" && cp -R "$root/scripts" "$tree/" || exit
    install_packages "$tree" production
  fi
  (cd "$scratch" && "$(pinned_bun "$tree")" "$tree/scripts/tooling/compile.ts" "$scratch" "$@") ||
    die "the build failed; its error is above."

  for program; do
    if [ -f "$scratch/$program.exe" ]; then built=$program.exe; else built=$program; fi
    mv -f "$scratch/$built" "$scratch/$program.stamp" "$root/dist/" || exit
  done
)
