#!/bin/sh
# Starts Electron, or says what to do where its sandbox cannot start and it would abort.
# A Linux package has this as `linchpin`, beside `linchpin-bin`. In a checkout: linux-launcher.sh --check BINARY
if [ "${1-}" = --check ]; then binary=$2; else binary=$0; fi
binary=$(readlink -f "$binary")
[ "${1-}" = --check ] || binary=$binary-bin
helper=$(dirname "$binary")/chrome-sandbox

has_namespaces() {
  # Ubuntu, since 23.10, allows them only to programs with an AppArmor profile, which unshare may have.
  if [ "$(cat /proc/sys/kernel/apparmor_restrict_unprivileged_userns 2>/dev/null)" = 1 ]; then
    grep -qsF "$binary" /etc/apparmor.d/* && return 0
    grep -qsx unconfined /proc/self/attr/current && return 1
  fi
  ! command -v unshare >/dev/null || unshare --user --map-root-user true 2>/dev/null
}

can_start() {
  for word in "$@"; do [ "$word" = --no-sandbox ] && return 0; done
  [ "$(id -u)" = 0 ] || [ "$(stat -c '%u %a' "$helper" 2>/dev/null)" = '0 4755' ] || has_namespaces
}

if ! can_start "$@"; then
  quoted="'$(printf %s "$helper" | sed "s/'/'\\\\''/g")'"
  cure="This system, like Ubuntu 24.04, denies Chromium's sandbox its user namespace. Let the sandbox's helper make one:
  sudo chown root:root $quoted && sudo chmod 4755 $quoted"
  printf '%s\n' "$cure" >&2
  # Started from a file manager, there is no terminal to read that in.
  [ -t 2 ] || [ "${1-}" = --check ] || notify-send 'Linchpin cannot start' "$cure" 2>/dev/null
  exit 1
fi
[ "${1-}" = --check ] || exec "$binary" "$@"
