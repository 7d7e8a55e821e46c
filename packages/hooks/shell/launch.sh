# shellcheck shell=sh disable=SC1091
# The former name of front.sh. A fish or tcsh that loaded its snippet before an upgrade still runs this file.

. "$2/shell/front.sh"
