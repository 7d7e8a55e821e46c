# shellcheck shell=sh
# Writes the marks of the shells that cannot do so by themselves. It runs from the proxy's folder.
#   start CWD               stdin has tcsh's aliases, the secret, and the history entry's number and text
#   variables               tells where the store and the config are, as `end` does too
#   end STATUS CWD          waits for the answer, and succeeds if there is a value for $CMDOUTPUT
exec 2>/dev/null >/dev/tty
folder=${0%/*} secret='' answered='' version=0
read -r secret <"$folder/secret"

if [ "$1" = start ]; then
  names='' values='' separator=$(printf '\037')
  while read -r name value && [ "$name" != "$secret" ]; do
    value=${value#\(}
    case $name in __outkeep_*) ;; *) names=$names$separator$name values=$values$separator${value%\)} ;; esac
  done
  printf '\033]6973;%s;aliases%s%s%s\007' "$secret" "$names" "$values" "$secret"
  read -r entry
  # One write, so that what a background job prints does not land inside the mark.
  text=''
  while IFS='' read -r line; do text="$text$line
"; done
  printf '\033]6973;%s;start\037history\037%s\037%s\037\037%s%s\007' "$secret" "$entry" "$2" "$text" "$secret"
  exit 0
fi

printf '\033]6973;%s;variables\037%s\037%s\037%s\037%s\037%s\037%s\037%s%s\007' "$secret" "${OUTKEEP_TERMINAL-}" \
  "${OUTKEEP_DIR-}" "${XDG_STATE_HOME-}" "${OUTKEEP_CONFIG-}" "${XDG_CONFIG_HOME-}" "${TMPDIR-}" "${HOME-}" "$secret"
[ "$1" != variables ] || exit 0

read -r answered version <"$folder/answer"
answered=${answered:-poll.0}
turn=poll.$((${answered#poll.} + 1)) tries=0
printf '\033]6973;%s;pagers\037%s\037%s\037%s\037%s\037%s%s\007' "$secret" "${PATH-}" "${PAGER-}" "${GIT_PAGER-}" \
  "${MANPAGER-}" "${PSQL_PAGER-}" "$secret"
printf '\033]6973;%s;end\037%s\037%s\037%s\037%s%s\007' "$secret" "$turn" "$2" "${OUTKEEP_TERMINAL-}" "$3" "$secret"
# The answer usually comes within the tries that do not sleep. The rest take ten seconds.
while [ "$answered" != "$turn" ]; do
  [ $((tries += 1)) -le 1200 ] || exit 1
  [ "$tries" -le 200 ] || sleep 0.01
  read -r answered version <"$folder/answer"
done
[ "$version" != 0 ]
