# Sourced by ./dev: finds what the machine lacks, and installs it where apt can.

has() { command -v "$1" >/dev/null; }
has_header() {
  local folder
  for folder in /usr/include /usr/local/include /opt/homebrew/include; do
    [ ! -e "$folder/$1" ] || return 0
  done
  return 1
}
has_sanitizers() { has clang++ && compgen -G "$(clang++ -print-runtime-dir)/libclang_rt.asan*" >/dev/null; }
has_fonts() { ! has dpkg || [ -d /usr/share/fonts/truetype/liberation ]; }

# Prints "package<TAB>what it provides" unless the check after these two passes.
need() { "${@:3}" || printf '%s\t%s\n' "$1" "$2"; }

missing_for_build() {
  need cmake cmake has cmake
  need ninja-build ninja has ninja
  need emscripten em++ has em++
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
  need chromium chromium has "${CHROMIUM:-chromium}"
  need firefox-esr firefox-esr has "${FIREFOX:-firefox-esr}"
  need fonts-liberation "Liberation fonts" has_fonts
}

install_packages() {
  local as_root=()
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  echo "Installing: $*"
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"
}

set_up() {
  local purpose missing acorn
  missing=$(for purpose; do "missing_for_$purpose"; done)
  if [ -n "$missing" ] && has apt-get; then
    install_packages $(cut -f1 <<<"$missing")
  elif [ -n "$missing" ]; then
    echo "Install these, then run the command again:" >&2
    while IFS=$'\t' read -r package what; do echo "  $what (Debian: $package)"; done <<<"$missing" >&2
    exit 1
  fi

  # When npm installs from a git URL, it has put the dependencies in place before it asks for a build.
  if [ "${npm_lifecycle_event:-}" = prepare ] && [ -e node_modules/esbuild ]; then
    :
  elif ! cmp -s package-lock.json node_modules/.installed-lock; then
    npm ci --ignore-scripts
    cp package-lock.json node_modules/.installed-lock
  fi

  # Debian's Emscripten needs Debian's acorn, which only Debian's own Node finds unaided.
  if has dpkg && acorn=$(dpkg -L node-acorn 2>/dev/null | grep '/nodejs/acorn$'); then
    export NODE_PATH="$(dirname "$acorn")${NODE_PATH:+:$NODE_PATH}"
  fi
}
