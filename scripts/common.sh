# Shared by the scripts beside it: finds the project, installs what the machine lacks, and builds.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
jar="$root/target/switchback-app.jar"
java="${JAVA_HOME:+$JAVA_HOME/bin/}java"

# Whether this machine has what a Debian package provides.
provided() {
  case "$1" in
    default-jdk) command -v "${java}c" >/dev/null && [ "$("${java}c" -version 2>&1 | sed -n 's/^javac \([0-9]*\).*/\1/p')" -ge 17 ] ;;
    binutils) command -v objcopy >/dev/null ;;
    time) type -P time >/dev/null ;;
    maven) command -v mvn >/dev/null ;;
    xvfb) command -v Xvfb >/dev/null ;;
    glslang-tools) command -v glslangValidator >/dev/null ;;
    imagemagick) command -v montage >/dev/null ;;
    librsvg2-bin) command -v rsvg-convert >/dev/null ;;
    x11-utils) command -v xprop >/dev/null ;;
    x11-xkb-utils) command -v setxkbmap >/dev/null ;;
    xwayland) command -v Xwayland >/dev/null ;;
    pulseaudio-utils) command -v pactl >/dev/null ;;
    lib*) ! command -v dpkg-query >/dev/null || dpkg-query -W -f '${Status}' "$1" 2>/dev/null | grep -q 'ok installed' ;;
    *) command -v "$1" >/dev/null ;;
  esac
}

# Whether apt could install a package. `apt-cache show` also succeeds for one that is only mentioned.
installable() { apt-get install --simulate -qq "$1" >/dev/null 2>&1; }

# Asks a question at a terminal, where Enter alone means yes. With no terminal, as in CI, the answer is yes.
agreed() {
  local answer
  [ -t 0 ] && [ -t 2 ] || return 0
  read -r -p "$1 [Y/n] " answer && [[ "$answer" =~ ^([Yy]([Ee][Ss])?)?$ ]]
}

# Installs those of some Debian packages that are missing, once that is agreed. Otherwise it names them.
need() {
  local missing=() package as_root=()
  for package in "$@"; do
    provided "$package" || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  if [ "$(id -u)" -ne 0 ]; then as_root=(sudo); fi
  if ! command -v apt-get >/dev/null || { [ "$(id -u)" -ne 0 ] && ! command -v sudo >/dev/null; } ||
    ! agreed "These system packages are missing: ${missing[*]}. Install them with apt-get?"; then
    echo "Please install these first (the names are Debian's; Java must be 17 or newer): ${missing[*]}" >&2
    exit 1
  fi
  echo "Installing missing system packages: ${missing[*]}" >&2
  "${as_root[@]}" apt-get update -qq >&2
  if [[ " ${missing[*]} " == *" default-jdk "* ]] && installable openjdk-17-jdk; then
    # On some releases the default is older than 17.
    missing=("${missing[@]/#default-jdk/openjdk-17-jdk}")
  fi
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "${missing[@]}" >&2
}

need_to_draw() {
  need default-jdk maven libgl1 libegl1 libegl-mesa0 libglx-mesa0 libgl1-mesa-dri libx11-6 libxcursor1 libxi6 libxinerama1 libxrandr2 "$@"
}

# Prints the value of a script's --renderer, and fails if it names no renderer.
renderer_named() {
  [[ "$1" =~ ^(auto|cpu|gl)$ ]] || { echo "--renderer must be auto, cpu or gl." >&2; exit 2; }
  echo "$1"
}

# Builds the app jar, unless it is newer than everything that goes into it.
build() {
  if [ ! -f "$jar" ] || [ -n "$(find "$root/pom.xml" "$root/src/main" "$root/src/game" "$root/src/packaging/notices" "$root/assets" "$root/shaders" -newer "$jar" -print -quit)" ]; then
    echo "Building Switchback..." >&2
    (cd "$root" && mvn -B -q -Dmaven.test.skip=true package) >&2
  fi
}

# Compiles the tests, examples and benchmarks, and sets $classpath for running them.
build_tools() {
  (cd "$root" && mvn -B -q test-compile dependency:build-classpath -Dmdep.outputFile=target/classpath.txt) >&2
  classpath="$root/target/classes:$root/target/test-classes:$(cat "$root/target/classpath.txt")"
}

# Prints the path of a release's app jar, given its number and its commit. It is built the first time.
released_jar() {
  local folder="$root/target/release-$1"
  if [ ! -f "$folder/target/switchback-app.jar" ]; then
    echo "Building release $1..." >&2
    mkdir -p "$folder"
    git -C "$root" archive "$2" | tar -x -C "$folder"
    (cd "$folder" && mvn -B -q -Dmaven.test.skip=true package) >&2
  fi
  echo "$folder/target/switchback-app.jar"
}
