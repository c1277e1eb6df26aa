# The steps that the scripts here share. They need $here, this folder, and $work, a scratch one.

# Prints the page's nth block of code, with the home folder and the user's NuGet settings left alone.
block() {
  awk -v n="$1" '/^```/ { fences++; next } fences == 2 * n - 1' "$work/calendar/docs/getting-started.md" |
    sed -e "s|~/|$work/|" -e '/nuget add source/s/$/ --configfile nuget.config/'
}

# Makes a new project of these files, and goes into it.
project() {
  dotnet new console --no-restore --output "$work/$1" >/dev/null
  cd "$work/$1"
  echo '<configuration />' >nuget.config
  cp "$here/$2" Program.cs
  if [ -n "${3:-}" ]; then cp "$here/$3" .; fi
}

run() {
  dotnet build --verbosity quiet -warnaserror -p:NuGetAudit=false "$@" >&2
  dotnet run --no-build "$@"
}
