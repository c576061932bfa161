# Sourced by run, tests/run and .ci/run: finds what is missing, installs it, and builds.
# shellcheck shell=bash

has_command() { command -v "$1" >/dev/null 2>&1; }

has_header() {
    printf '#include <%s>\n' "$1" |
        "${CC:-cc}" -E -I/opt/homebrew/include -I/usr/local/include -x c - >/dev/null 2>&1
}

# A need is "kind:name:Debian package", with kind one of command, header and package.
is_met() {
    local kind name
    IFS=: read -r kind name _ <<<"$1"
    case $kind in
    command) has_command "$name" ;;
    header) has_header "$name" ;;
    package) dpkg-query -W -f='${Status}' "$name" 2>/dev/null | grep -q 'ok installed' ;;
    esac
}

build_needs=(command:cc:build-essential command:make:make command:cmake:cmake
    header:gmp.h:libgmp-dev header:curses.h:libncurses-dev header:md4c.h:libmd4c-dev
    header:zlib.h:zlib1g-dev header:minizip/unzip.h:libminizip-dev header:expat.h:libexpat1-dev
    header:jansson.h:libjansson-dev)
test_needs=(header:cmocka.h:libcmocka-dev command:tmux:tmux command:python3:python3)

install_missing() {
    local need answer missing=() sudo=()
    for need in "$@"; do
        is_met "$need" || missing+=("${need##*:}")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    if ! has_command apt-get; then
        echo "numtrace needs these, by their Debian names: ${missing[*]}" >&2
        echo "Install them with your package manager (README.md has the names), and run this again." >&2
        exit 2
    fi
    if [ "$(id -u)" -ne 0 ]; then
        answer=n
        if [ -t 0 ]; then
            printf 'numtrace needs %s. Install with sudo apt-get? [y/N] ' "${missing[*]}" >&2
            read -r answer || true
        fi
        if [[ $answer != [yY]* ]]; then
            echo "Nothing was installed. Run this, then try again: sudo apt-get install ${missing[*]}" >&2
            exit 2
        fi
        sudo=(sudo)
    fi
    echo "Installing ${missing[*]}" >&2
    {
        "${sudo[@]}" apt-get update -qq &&
            "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive \
                apt-get install -y -qq --no-install-recommends "${missing[@]}"
    } </dev/null >&2 || exit 2
}

cores() { getconf _NPROCESSORS_ONLN; }

# Reads a build's log. On a terminal it keeps one line up to date, and at the end takes it away.
show_progress() {
    local line
    if [ ! -t 2 ]; then
        echo "Building numtrace..." >&2
        cat >/dev/null
        return
    fi
    printf 'Building numtrace...' >&2
    while IFS= read -r line; do
        [[ $line =~ ^\[\ *([0-9]+%|[0-9]+/[0-9]+)\] ]] || continue
        printf '\rBuilding numtrace... %-9s' "${BASH_REMATCH[1]}" >&2
    done
    printf '\r%30s\r' '' >&2
}

# build SOURCE FOLDER [CMAKE OPTIONS...] keeps its log in FOLDER, and shows it only if it fails.
build() {
    local log=$2/build.log
    mkdir -p "$2" || exit 2
    (
        set -o pipefail
        { cmake -S "$1" -B "$2" "${@:3}" && cmake --build "$2" --parallel "$(cores)"; } </dev/null 2>&1 |
            tee "$log" | show_progress
    ) && return
    cat "$log" >&2
    echo "The build failed. This log is kept in $log." >&2
    exit 2
}
