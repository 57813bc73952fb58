# shellcheck shell=bash
# Shared by packaging/run, tests/run and .ci/run. Progress goes to standard error.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build=$root/build

product_packages=(
    g++ cmake make libboost-dev libboost-filesystem-dev libboost-program-options-dev
    libfontconfig-dev libfreetype-dev libutf8proc-dev libexpat1-dev libgumbo-dev zlib1g-dev libstb-dev
    libicu-dev libunistring-dev libtiff-dev libpng-dev libjpeg-dev
    fonts-liberation2 fonts-crosextra-caladea fonts-crosextra-carlito fonts-urw-base35
    fonts-dejavu-core fonts-dejavu-extra fonts-noto-core fonts-noto-cjk
    nlohmann-json3-dev libreoffice-writer libreoffice-dev
    poppler-utils tesseract-ocr djvulibre-bin libopenjp2-tools qpdf
)

# shellcheck disable=SC2034 # for the scripts that source this one
test_packages=(
    libcppunit-dev librapidcheck-dev pkgconf hunspell-en-us hunspell-ru
    libreoffice-script-provider-python xvfb xauth xdotool x11-apps parallel procps git time locales
    shared-mime-info desktop-file-utils libglib2.0-bin netpbm libtiff-tools unzip
    tesseract-ocr-deu tesseract-ocr-rus libreoffice-draw
    python3-uno python3-levenshtein python3-lxml python3-numpy python3-pil python3-openpyxl epubcheck
)

# install_packages PACKAGE...: installs the product's packages and these, where missing.
install_packages() {
    local package missing=() as_root=()
    if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
        echo "There is no apt, so nothing is installed. Going on with what is here." >&2
        echo "Under Debian's names, this needs: ${product_packages[*]} $*" >&2
        return
    fi
    for package in "${product_packages[@]}" "$@"; do
        if [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) != installed ]]; then
            missing+=("$package")
        fi
    done
    if ((${#missing[@]} == 0)); then
        return
    fi
    echo "Installing ${missing[*]}" >&2
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "There is no sudo. As root, run: apt-get install ${missing[*]}" >&2
            return 1
        fi
        as_root=(sudo)
    fi
    "${as_root[@]}" apt-get update -qq >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# configure CMAKE_OPTION...
configure() {
    cmake -S "$root" -B "$build" "$@" >&2
}

# build_targets TARGET...
build_targets() {
    cmake --build "$build" --parallel "$(nproc)" --target "$@" >&2
}
