# shellcheck shell=sh
# What a ready skill folder holds. The caller sets $root, and $dist to a fresh build. It needs executable.sh.

# copy_ready_skill NEW_FOLDER: the sources come too, so that the launchers can rebuild on another platform.
copy_ready_skill() (
  for entry in SKILL.md README.md NOTICE.md docs fixtures scripts package.json package-lock.json bunfig.toml; do
    if [ -e "$root/$entry" ]; then copy_writable "$root" "$1" "$entry" || exit; fi
  done
  mkdir "$1/dist" && cp "$dist/.gitignore" "$dist/stamp" "$dist/plan-dag-render$exe" "$1/dist/" &&
    cd "$1/dist" && link_discover && cd ../scripts && chmod +x plan-dag-render plan-dag-discover setup &&
    find . \( -name '*[._]test.ts' -o -name testing -o -name render-tests \) -prune -exec rm -rf {} +
)
