# shellcheck shell=sh
# Lets one run build while the others wait, so that the two ends of a pipe download the packages once.
#
# The holder shows that it is alive by rewriting a file every second. A process id would not do: each sandboxed command
# numbers its processes afresh. The lock only saves work, since two builds at once still give a whole result.

# Seconds without a beat before a holder counts as killed.
patience=5

# take_lock FOLDER: returns when this shell holds it. The folder goes, with all that is in it, when the shell ends.
take_lock() {
  lock=$1 heard='' silent=0
  until mkdir "$lock" 2>/dev/null; do
    beat=$(cat "$lock/beat" 2>/dev/null)
    if [ "$beat" = "$heard" ]; then silent=$((silent + 1)); else heard=$beat silent=0; fi
    if [ "$silent" -gt 0 ] && [ $((silent % patience)) = 0 ]; then
      # Of the runs that notice the same silence, one gets to make this folder.
      mkdir "$lock/after-$heard-$silent" 2>/dev/null && break
      [ "$silent" -lt $((patience * 4)) ] || die "cannot take over $lock. Remove it."
    fi
    sleep 1
  done
  keep_beating >/dev/null 2>&1 &
  beating=$!
  # shellcheck disable=SC2016 # Expanded on exit. Without the wait, macOS's sh would report the kill.
  on_exit '{ kill "$beating" && wait "$beating"; } 2>/dev/null; rm -rf "$lock"'
}

# The limit of 15 minutes is for a killed holder that nobody reaps, which still answers to `kill -0`.
keep_beating() {
  beats=0
  while [ $((beats += 1)) -le 900 ] && kill -0 $$; do
    echo "$$.$beats" >"$lock/beat"
    sleep 1
  done
}
