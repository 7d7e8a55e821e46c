#!/bin/sh
# Installs the programs that the tests drive, or names the packages to install. A missing one is never skipped.
set -eu

# Debian 12 has no starship. It goes in the checkout's .cache, where the tests look for it and later runs find it.
starship=$(cd "$(dirname "$0")/.." && pwd)/.cache/starship
if ! "$starship/bin/starship" --version >/dev/null 2>&1; then
  rm -rf "$starship"
  if command -v micromamba >/dev/null 2>&1; then
    micromamba create --quiet --yes --prefix "$starship" --override-channels --channel conda-forge starship=1.24.2 || :
  elif command -v starship >/dev/null 2>&1; then
    mkdir -p "$starship/bin"
    ln -s "$(command -v starship)" "$starship/bin"
  fi
  if ! "$starship/bin/starship" --version >/dev/null 2>&1; then
    echo 'The tests need starship, which could not be installed from conda-forge. Install it, or micromamba.' >&2
    exit 1
  fi
fi

# macOS has no strace, setpriv or namespaces, and the tests that need them fail there.
if [ "$(uname)" = Darwin ]; then
  exec brew install --quiet bash fish tcsh ksh93 shellcheck tmux fzf direnv zoxide graphviz cowsay gnu-time \
    zsh-autosuggestions zsh-syntax-highlighting bash-completion@2 postgresql@17
fi

missing=''
# Each entry is a Debian package, then the command or file that shows it is there.
for entry in bash:bash zsh:zsh fish:fish tcsh:tcsh dash:dash ksh:ksh busybox:busybox shellcheck:shellcheck \
  tmux:tmux vim:vim less:less git:git make:make gcc:gcc curl:curl strace:strace fzf:fzf direnv:direnv zoxide:zoxide \
  procps:ps util-linux:setpriv mount:mount man-db:man python3:python3 time:/usr/bin/time \
  graphviz:dot openssl:openssl bsdutils:script cowsay:/usr/games/cowsay \
  bwa:bwa samtools:samtools bcftools:bcftools tabix:tabix bubblewrap:bwrap chromium:chromium \
  postgresql:pg_ctlcluster \
  python3-prov:/usr/lib/python3/dist-packages/prov/__init__.py \
  zsh-autosuggestions:/usr/share/zsh-autosuggestions/zsh-autosuggestions.zsh \
  zsh-syntax-highlighting:/usr/share/zsh-syntax-highlighting/zsh-syntax-highlighting.zsh \
  bash-completion:/usr/share/bash-completion/bash_completion "$@"; do
  command -v "${entry#*:}" >/dev/null 2>&1 || [ -f "${entry#*:}" ] || missing="$missing ${entry%%:*}"
done
[ -n "$missing" ] || exit 0

if [ "$(id -u)" -eq 0 ]; then as_root=; else as_root='sudo -n'; fi
# shellcheck disable=SC2086 # both are lists of words
if command -v apt-get >/dev/null 2>&1 && $as_root true 2>/dev/null; then
  $as_root apt-get update -qq
  $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing >/dev/null
else
  echo "The tests need these packages (Debian's names), which could not be installed from here:$missing" >&2
  exit 1
fi
