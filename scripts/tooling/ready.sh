# shellcheck shell=sh
# What a ready skill folder holds. The caller sets $root and has built the executables.

# copy_ready_skill NEW_FOLDER: the sources come too, so that the launchers can rebuild on another platform.
copy_ready_skill() (
  mkdir -p "$1/dist" && cd "$root" || exit
  for entry in SKILL.md README.md NOTICE.md docs fixtures scripts package.json package-lock.json bunfig.toml; do
    if [ -e "$entry" ]; then cp -R "$entry" "$1/" || exit; fi
  done
  rm -rf "$1"/scripts/*[._]test.ts "$1"/scripts/*/*_test.ts "$1"/scripts/*/*/*_test.ts "$1/scripts/testing"
  cp dist/.gitignore dist/plan-dag-render* dist/plan-dag-discover* "$1/dist/" &&
    chmod +x "$1/scripts/plan-dag-render" "$1/scripts/plan-dag-discover" "$1/scripts/setup"
)
