#!/bin/bash
# Installs the extension over an older copy, which must then be gone.
set -euo pipefail

root=$1
build=$2
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir "$work/old"
cd "$work/old"
cmake -E tar xf "$build/cuneiform-ed.oxt"
sed -i 's/<version value="[^"]*"/<version value="0.0.1"/' description.xml
sed -i 's/>editable</>nonsense</' Settings.xcs
cmake -E tar cf ../old.oxt --format=zip -- *
cd "$work"
cp "$root/samples/letter.ed" .
converts() {
    soffice "-env:UserInstallation=file://$work/profile" --headless --convert-to txt letter.ed
    grep -q "The Long Winter" letter.txt
}

"$build/filter/install-extension" old.oxt profile
if converts; then
    echo "the older copy was made not to work, so this test proves nothing"
    exit 1
fi
"$build/filter/install-extension" "$build/cuneiform-ed.oxt" profile
converts
[[ $(find profile/user/uno_packages -name description.xml | wc -l) == 1 ]]
