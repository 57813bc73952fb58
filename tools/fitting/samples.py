#!/usr/bin/python3
"""Makes pages of known structure: as PDFs, and printed, worn and read by Tesseract or CuneiForm.

    samples.py headings|rows --fonts FOLDER... --out FOLDER

Page N is always the same, and one that is in the folder already is not made again.
"""

from __future__ import annotations

import argparse
import io
import json
import os
import subprocess
from multiprocessing import Pool
from pathlib import Path

import numpy
from design import load_fonts
from pages import print_page
from PIL import Image, ImageFilter

PAGES = 2000
ROUTES = ("pdf", "ed", "hocr", "pdf", "pdf", "ed", "pdf")


def scan(pdf: Path, seed: int, in_two_colours: bool) -> Path:
    random = numpy.random.default_rng(seed)
    dpi = 300 if in_two_colours or random.random() < 0.5 else 200
    printed = subprocess.run(["pdftoppm", "-gray", "-r", str(dpi), pdf], capture_output=True, check=True)
    image = Image.open(io.BytesIO(printed.stdout))
    if in_two_colours or random.random() < 0.5:
        image = image.rotate(random.normal(0, 0.15), Image.Resampling.BILINEAR, fillcolor=255)
        image = image.filter(ImageFilter.GaussianBlur(random.uniform(0.3, 0.9)))
        lights = numpy.asarray(image) + 7 * random.standard_normal(image.size[::-1], numpy.float32)
        if in_two_colours or random.random() < 0.7:
            image = Image.fromarray(lights > random.uniform(125, 185))
        else:
            image = Image.fromarray((15 + 0.85 * lights).clip(0, 255).astype(numpy.uint8))
    path = pdf.with_suffix(".png")
    image.save(path, dpi=(dpi, dpi), compress_level=1)
    return path


def recognise(image: Path, route: str) -> None:
    if route == "hocr":
        command = ["tesseract", image.name, image.stem, "hocr"]
    else:
        command = ["cuneiform", "-f", "native", "-o", f"{image.stem}.ed", image.name]
    # An engine gives up on a few pages, and so they give no samples.
    subprocess.run(command, cwd=image.parent, capture_output=True, env=os.environ | {"OMP_THREAD_LIMIT": "1"})


def make(folder: Path, seed: int, subject: str) -> None:
    pdf, route = folder / f"{seed:04}.pdf", ROUTES[seed % len(ROUTES)]
    if pdf.with_suffix(".json").exists():
        return
    sheet = print_page(seed, pdf, of_tables=subject == "rows")
    if route != "pdf":
        recognise(scan(pdf, seed, route == "ed"), route)
        pdf.rename(pdf.with_suffix(".original"))
    pdf.with_suffix(".json").write_text(json.dumps(sheet.tables if subject == "rows" else sheet.headings))


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("subject", choices=("headings", "rows"))
    parser.add_argument("--fonts", type=Path, nargs="+", required=True)
    parser.add_argument("--out", type=Path, required=True)
    parser.add_argument("--pages", type=int, default=PAGES)
    args = parser.parse_args()
    args.out.mkdir(parents=True, exist_ok=True)
    load_fonts(args.fonts)
    with Pool() as pool:
        pool.starmap(make, [(args.out, seed, args.subject) for seed in range(args.pages)], chunksize=7)


if __name__ == "__main__":
    main()
