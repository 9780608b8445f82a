# shellcheck shell=sh
# The steps that make the executable, for this platform or another. It needs build.sh and packages.sh.

# copy_sources NEW_TREE: what a build reads, so that packages can be installed beside it.
copy_sources() {
  copy_writable "$root" "$1" scripts package.json package-lock.json bunfig.toml
}

# compile_with BUN TREE FOLDER [PLATFORM]: leaves plan-dag-render in the folder. An executable of ours can be the Bun.
compile_with() {
  script=$(native_path "$2/scripts/tooling/executable/compile.ts")
  (cd "$3" && BUN_BE_BUN=1 "$1" "$script" "$(native_path "$3")" ${4:+"$4"}) >&2 ||
    die "the build failed; its error is above."
}

# Gives the renderer in the current directory its second name. Git Bash would make a symbolic link as a copy.
link_discover() {
  if [ -n "$exe" ]; then how=-f; else how=-s; fi
  ln "$how" "plan-dag-render$exe" "plan-dag-discover$exe" 2>/dev/null || cp "plan-dag-render$exe" "plan-dag-discover$exe"
}
