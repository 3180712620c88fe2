# Sourced by ./dev: finds what the machine lacks, and installs it where apt can.

has() { command -v "$1" >/dev/null; }
has_header() {
  local folder
  for folder in /usr/include /usr/local/include /opt/homebrew/include; do
    [ ! -e "$folder/$1" ] || return 0
  done
  return 1
}
has_sanitizers() { has clang++ && compgen -G "$(clang++ -print-resource-dir)/lib/*/libclang_rt.asan*" >/dev/null; }
has_fonts() { ! has dpkg || [ -d /usr/share/fonts/truetype/liberation ]; }

# Prints "package<TAB>what it provides" unless the check after these two passes.
need() { "${@:3}" || printf '%s\t%s\n' "$1" "$2"; }

missing_for_build() {
  need cmake cmake has cmake
  need ninja-build ninja has ninja
  need emscripten em++ has em++
  need xz-utils xz has xz
  need zopfli zopfli has zopfli
  need nodejs node has node
  need npm npm has npm
  need libboost-dev "Boost headers" has_header boost/multiprecision/cpp_int.hpp
  need doctest-dev "doctest header" has_header doctest/doctest.h
  need nlohmann-json3-dev "nlohmann/json headers" has_header nlohmann/json.hpp
  need libxxhash-dev "xxHash header" has_header xxhash.h
}

missing_for_test() {
  need clang clang++ has clang++
  need libclang-rt-dev "Clang's sanitizer libraries" has_sanitizers
  need clang-format clang-format has clang-format
  need clang-tidy clang-tidy has clang-tidy
  need fonts-liberation "Liberation fonts" has_fonts
}

apt_get() {
  local as_root=()
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq "$@"
}

# One name that apt does not know would abort the installation of all the others.
offered_by_apt() {
  local package
  for package; do
    [[ $(LC_ALL=C apt-cache policy "$package") != *"Candidate: "[0-9]* ]] || echo "$package"
  done
}

refresh_apt() { [ -n "${apt_refreshed:-}" ] || { apt_get update && apt_refreshed=yes; }; }

install_packages() {
  [ $# -gt 0 ] || return 0
  echo "Installing: $*"
  apt_get install -y --no-install-recommends "$@"
}

# The argument is a function that lists what is missing.
require_tools() {
  local missing package what
  missing=$("$1")
  if [ -n "$missing" ] && has apt-get; then
    refresh_apt
    install_packages $(offered_by_apt $(cut -f1 <<<"$missing"))
    missing=$("$1")
  fi
  [ -n "$missing" ] || return 0
  echo "Install these, then run the command again:" >&2
  while IFS=$'\t' read -r package what; do echo "  $what (Debian: $package)"; done <<<"$missing" >&2
  exit 1
}

# Says what optional tool is missing.
go_without() {
  echo "$1" >&2
  [ -z "${CI:-}" ] || { echo "CI is set, so its tests must run." >&2; exit 1; }
  echo "What needs it will be skipped." >&2
}

has_browser() { scripts/find-browser.sh "$1" >/dev/null; }

# The arguments are the browser, its Debian package, and the variable that names another copy.
want_browser() {
  # Remembered, so that a system without the package is not asked for a password on every run.
  local not_offered=build/apt-lacks-$2
  if ! has_browser "$1" && [ -z "${!3:-}" ] && [ ! -e "$not_offered" ] && has apt-get && refresh_apt; then
    if [ -n "$(offered_by_apt "$2")" ]; then
      install_packages "$2" || true
    else
      mkdir -p build && touch "$not_offered"
    fi
  fi
  has_browser "$1" && return
  go_without "No $1 was found. Install one that is not a snap (Debian: $2), or set $3 to its path."
}

has_tex_file() { has kpsewhich && kpsewhich "$1" >/dev/null; }

missing_for_latex() {
  need texlive-latex-base pdflatex has pdflatex
  need texlive-pictures TikZ has_tex_file tikz.sty
  need lmodern "Latin Modern" has_tex_file lmodern.sty
  need poppler-utils pdftotext has pdftotext
}

# What the tests compile exported sheets with, and read PDF files with.
set_up_latex() {
  local missing not_installed=build/apt-lacks-latex
  missing=$(missing_for_latex | cut -f1)
  if [ -n "$missing" ] && [ ! -e "$not_installed" ] && has apt-get && refresh_apt; then
    install_packages $(offered_by_apt $missing) || true
    missing=$(missing_for_latex | cut -f1)
    [ -z "$missing" ] || { mkdir -p build && touch "$not_installed"; }
  fi
  [ -z "$missing" ] || go_without "LaTeX or its tools are missing (Debian: ${missing//$'\n'/ })."
}

has_recent_node() { node -e 'process.exit(parseInt(process.versions.node) >= 20 ? 0 : 1)' 2>/dev/null; }

# Installs a folder's locked packages, unless that is done.
install_locked() {
  cmp -s "$1/package-lock.json" "$1/node_modules/.installed-lock" && return
  (cd "$1" && npm ci --ignore-scripts --no-audit --no-fund)
  cp "$1/package-lock.json" "$1/node_modules/.installed-lock"
}

# Playwright refuses a Node before 20, and the tests use its array methods.
require_node() {
  has_recent_node && return
  echo "Node $(node --version) is too old: using the one that scripts/node/ names."
  mkdir -p build/node
  cp scripts/node/package*.json build/node
  install_locked build/node
  # npm keeps only this machine's package, and removes the link in .bin along with the others.
  PATH=$(echo "$PWD"/build/node/node_modules/node-*/bin):$PATH
  has_recent_node || { echo "It does not run on this machine. Install Node 20 or later." >&2; exit 1; }
}

set_up_build() {
  local acorn
  require_tools missing_for_build

  # Debian's Emscripten and npm need Debian's modules, which only Debian's own Node finds unaided.
  if has dpkg && acorn=$(dpkg -L node-acorn 2>/dev/null | grep '/nodejs/acorn$'); then
    export NODE_PATH="$(dirname "$acorn")${NODE_PATH:+:$NODE_PATH}"
  fi
  require_node

  # When npm installs from a git URL, it has put the dependencies in place before it asks for a build.
  [[ ${npm_lifecycle_event:-} = prepare && -e node_modules/esbuild ]] || install_locked .
}
set_up_test() { require_tools missing_for_test; }
set_up_chromium() { want_browser chromium chromium CHROMIUM; }
set_up_firefox() { want_browser firefox firefox-esr FIREFOX; }

set_up() {
  local purpose
  for purpose; do "set_up_$purpose"; done
}
