import { join } from "node:path";
import { ROOT } from "../support/sandbox";
import { PROMPT } from "../support/shell";

/** Where scripts/test-tools.sh puts it. */
export const STARSHIP = join(ROOT, ".cache/starship/bin/starship");

/** A prompt of two lines that shows the status. tcsh joins a prompt's lines into one. */
export const STARSHIP_CONFIG = `add_newline = false
format = "[theme](green) $status\\n[${PROMPT}](bold) "
status = { disabled = false, format = "failed=$status" }
`;

// As bash-preexec does. It installs itself at the first prompt, stays first and last in PROMPT_COMMAND, drops
// ignorespace, and takes the first command after its last step for the typed one.
const PREEXEC = String.raw`
bash_preexec_imported=defined
give() { return "$1"; }
__bp_interactive_mode() { __bp_preexec_interactive_mode=on; }
__bp_precmd_invoke_cmd() {
  last=$? BP_PIPESTATUS=("\${PIPESTATUS[@]}")
  local each
  for each in "\${precmd_functions[@]}"; do give $last; $each; done
}
on_debug() {
  [[ -n $__bp_preexec_interactive_mode ]] || return 0
  __bp_preexec_interactive_mode=
  local each IFS=$'\n'
  [[ $'\n'\${PROMPT_COMMAND[*]//;/$'\n'}$'\n' != *$'\n'"$BASH_COMMAND"$'\n'* ]] || return 0
  for each in "\${preexec_functions[@]}"; do $each; done
}
install() {
  trap on_debug DEBUG
  HISTCONTROL=ignoredups
  PROMPT_COMMAND=__bp_precmd_invoke_cmd$'\n'\${PROMPT_COMMAND/install/:}$'\n'__bp_interactive_mode
  precmd_functions+=(after) preexec_functions+=(before)
  __bp_precmd_invoke_cmd
  __bp_interactive_mode
}
declare -ft install
before() { echo decoration; echo before >>~/ran; }
after() { echo "theme failed=$?"; }
PROMPT_COMMAND=\${PROMPT_COMMAND:+$PROMPT_COMMAND$'\n'}install`.replaceAll("\\$", "$");

// As ble.sh does. It edits and runs each line from a key binding, so bash's own prompts and history see none of
// them. It prints around the output, and has hooks and a way to advise its functions.
const BLE = String.raw`
BLE_VERSION=0.4.0
blehook() {
  case $1 in
    PREEXEC-+=*) _ble_hook_h_PREEXEC=\${1#*=} ;;
    POSTEXEC+-=*) _ble_hook_h_POSTEXEC=\${1#*=} ;;
  esac
}
declare -A advice
function ble/function#advice { advice[$1 $2]=$3; }
function ble-edit/exec/print-PS0 { echo decoration; \${advice[after $FUNCNAME]}; }
function ble-edit/exec/.adjust-eol { \${advice[before $FUNCNAME]}; echo "theme failed=$last"; }
give() { return "$1"; }
edit() {
  _ble_attached=1
  while IFS= read -erp '${PROMPT} ' typed; do
    echo before >>~/ran
    \${_ble_hook_h_PREEXEC:-:} "$typed"
    ble-edit/exec/print-PS0
    eval "$typed"$'\n''last=$? BLE_PIPESTATUS=("\${PIPESTATUS[@]}")'
    ble-edit/exec/.adjust-eol
    give $last
    \${_ble_hook_h_POSTEXEC:-:} "$typed"
  done
  exit
}
PROMPT_COMMAND=\${PROMPT_COMMAND:+$PROMPT_COMMAND$'\n'}edit`.replaceAll("\\$", "$");

// As oh-my-zsh and powerlevel10k do: hooks that set the title and print, and that put themselves first and last at
// each prompt, and a prompt that is drawn again, shorter, once the line is entered.
const ZSH_THEME = String.raw`
title() { print -n '\e]2;running\a'; print before >>~/ran }
nothing() { }
theme() {
  print "theme failed=$?"
  PS1='%F{green}${PROMPT}%f ' RPS1=''
  precmd_functions=(nothing \${precmd_functions:#(nothing|theme)} theme)
  preexec_functions=(title \${preexec_functions:#(title|nothing)} nothing)
}
shorten() { PS1='${PROMPT} ' RPS1=entered; zle reset-prompt }
zle -N zle-line-finish shorten
precmd_functions+=(theme) preexec_functions+=(title)`.replaceAll("\\$", "$");

const ZSH_PLUGINS = ["zsh-autosuggestions", "zsh-syntax-highlighting"]
  .map((name) => `source /usr/share/${name}/${name}.zsh`)
  .join("\n");

/** Each shows the last status as "failed=N". One that `counts` adds a line to ~/ran before each command. */
export const PLUGINS = [
  { name: "bash", plugin: "starship", code: `eval "$('${STARSHIP}' init bash)"` },
  { name: "zsh", plugin: "starship and Debian's plugins", code: `eval "$('${STARSHIP}' init zsh)"\n${ZSH_PLUGINS}` },
  { name: "fish", plugin: "starship", code: `'${STARSHIP}' init fish | source` },
  { name: "tcsh", plugin: "starship", code: `eval \`'${STARSHIP}' init tcsh\`` },
  { name: "bash", plugin: "bash-preexec's kind", code: PREEXEC, counts: true },
  { name: "bash", plugin: "ble.sh's kind", code: BLE, counts: true },
  { name: "zsh", plugin: "powerlevel10k's kind", code: ZSH_THEME, counts: true },
];
