#!/bin/bash
# Installs the package for all users, converts a page far from the checkout, and removes it again.
# With --from-clone, the package is built in a fresh clone.
set -euo pipefail

root=$1
build=$2
skip() {
    echo "skipped: $1"
    exit 77
}
[[ ${CUNEIFORM_SYSTEM_TESTS:-} == 1 ]] || skip "it installs a package, so it needs tests/run --system"
as_root=()
if ((EUID != 0)); then
    sudo -n true 2>/dev/null || skip "installing a package needs root"
    as_root=(sudo -n)
fi
if dpkg-query -W -f '${db:Status-Status}' cuneiform-ed 2>/dev/null | grep -qx installed; then
    skip "cuneiform-ed is installed on this machine, and must stay so"
fi

work=$(mktemp -d)
trap '"${as_root[@]}" dpkg --purge cuneiform-ed >/dev/null 2>&1; rm -rf "$work"' EXIT
if [[ ${3:-} == --from-clone ]]; then
    git -C "$root" rev-parse HEAD >/dev/null || skip "this is not a git checkout"
    git clone -q "file://$root" "$work/clone"
    build=$work/clone/build
    cmake -S "$work/clone" -B "$build" >/dev/null
    cmake --build "$build" --parallel "$(nproc)" >/dev/null
fi
cpack --config "$build/CPackConfig.cmake" -B "$work" >/dev/null
rm -rf "$work/clone"

cd "$work"
cp "$root/samples/letter.ed" page
mapfile -t files < <(dpkg-deb --fsys-tarfile ./*.deb | tar t | grep -e cuneiform-ed -e edconvert)
"${as_root[@]}" dpkg --install ./*.deb
/usr/bin/edconvert --to txt page
grep -q "The Long Winter" page.txt
soffice "-env:UserInstallation=file://$work/profile" --headless --convert-to txt --outdir out page
grep -q "The Long Winter" out/page.txt
gio info -a standard::content-type page | grep -q application/x-cuneiform-ed
grep -q '^application/x-cuneiform-ed=cuneiform-ed.desktop' /usr/share/applications/mimeinfo.cache

"${as_root[@]}" dpkg --remove cuneiform-ed
for file in "${files[@]}" usr/share/mime/application/x-cuneiform-ed.xml; do
    if [[ -e /$file ]]; then
        echo "/$file was left behind"
        exit 1
    fi
done
