"""Brings a folder of PDFs to edconvert by one of the ways that users have, for the benchmark tools."""

from __future__ import annotations

import argparse
import gzip
import subprocess
import tempfile
from pathlib import Path

CACHE = Path(tempfile.gettempdir()) / "rendered-pages"
HELP = """--route pdf    the PDFs as they are
--route scan   each as a colour TIFF of 300 dpi, so that the filter must have it recognised
--route hocr   Tesseract's stored reading of that TIFF (NAME.hocr.gz), with the TIFF beside it
--results      scores the results that are in this folder, and converts nothing
"""


def arguments(usage: str) -> argparse.Namespace:
    parser = argparse.ArgumentParser(usage=usage.replace("%", "%%") + HELP)
    parser.add_argument("--edconvert", type=Path, default=Path("build/edconvert"))
    parser.add_argument("--route", choices=("pdf", "scan", "hocr"), default="hocr")
    parser.add_argument("--options", default="", help="the filter's options")
    parser.add_argument("--results", type=Path)
    parser.add_argument("folder", type=Path)
    return parser.parse_args()


def scan_of(pdf: Path) -> Path:
    scan = CACHE / f"{pdf.stem}.tif"
    if not scan.exists():
        CACHE.mkdir(exist_ok=True)
        with tempfile.TemporaryDirectory(dir=CACHE) as folder:
            subprocess.run(["pdftoppm", "-r", "300", "-q", "-tiff", pdf, f"{folder}/p"], check=True)
            whole = Path(folder) / "whole"
            subprocess.run(["tiffcp", "-c", "zip", *sorted(Path(folder).iterdir()), whole], check=True)
            whole.rename(scan)
    return scan


def input_of(pdf: Path, route: str) -> Path:
    if route == "pdf":
        return pdf
    scan = scan_of(pdf)
    if route == "scan":
        return scan
    reading = scan.with_suffix(".hocr")
    reading.write_bytes(gzip.decompress(pdf.with_suffix(".hocr.gz").read_bytes()))
    return reading


def convert(args: argparse.Namespace, out: Path, to: str = "odt") -> Path:
    """Returns the folder that holds the result for each NAME.pdf."""
    if args.results:
        return Path(args.results)
    inputs = [input_of(pdf, args.route) for pdf in sorted(args.folder.glob("*.pdf"))]
    options = ["--options", args.options] if args.options else []
    subprocess.run([args.edconvert, *options, "--to", to, "--out-dir", out, *inputs], capture_output=True)
    return out
