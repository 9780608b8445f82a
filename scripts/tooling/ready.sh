# shellcheck shell=sh
# What a ready skill folder holds. The caller sets $root, and $dist to a fresh build.

# copy_ready_skill NEW_FOLDER: the sources come too, so that the launchers can rebuild on another platform.
copy_ready_skill() (
  mkdir -p "$1/dist" && cd "$root" || exit
  for entry in SKILL.md README.md NOTICE.md docs fixtures scripts package.json package-lock.json bunfig.toml; do
    if [ -e "$entry" ]; then cp -R "$entry" "$1/" || exit; fi
  done
  cp -RP "$dist/.gitignore" "$dist/stamp" "$dist"/plan-dag-render* "$dist"/plan-dag-discover* "$1/dist/" &&
    chmod -R u+w "$1" && cd "$1/scripts" && chmod +x plan-dag-render plan-dag-discover setup &&
    find . \( -name '*[._]test.ts' -o -name testing \) -prune -exec rm -rf {} +
)
