"""A headless LibreOffice on a throw-away profile, for the measuring tools."""

from __future__ import annotations

import subprocess
import tempfile
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import uno
import unohelper
from com.sun.star.task import XInteractionHandler
from com.sun.star.ucb import XCommandEnvironment

FILTER = "CuneiForm ED"
FILTERS = {".hocr": "hOCR Document", ".xml": "ALTO Document"}


class Consent(unohelper.Base, XCommandEnvironment, XInteractionHandler):  # type: ignore[misc]
    """Answers OK where the Extension Manager asks whether to install the package."""

    def getInteractionHandler(self) -> Consent:
        return self

    def getProgressHandler(self) -> None:
        return None

    def handle(self, request: Any) -> None:
        approve = uno.getTypeByName("com.sun.star.task.XInteractionApprove")
        for choice in request.getContinuations():
            if choice.queryInterface(approve):
                choice.select()


class Office:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"

    def install(self, oxt: Path) -> None:
        # The Extension Manager's own route, which works for any account; unopkg's excludes root.
        with self.connect() as context:
            manager = context.getByName("/singletons/com.sun.star.deployment.ExtensionManager")
            try:
                manager.addExtension(oxt.resolve().as_uri(), (), "user", None, Consent())
            except uno.getClass("com.sun.star.uno.Exception") as error:
                raise SystemExit(f"{oxt} does not install: {error!r}") from None

    def convert(self, files: Sequence[Path], to: str, options: str = "") -> Path:
        """Converts as a user's batch does, and returns the folder of results."""
        out = Path(tempfile.mkdtemp(dir=self.folder))
        chosen = [f"--infilter={FILTERS.get(files[0].suffix, FILTER)}:{options}"] if options else []
        command = ["soffice", self.profile, "--headless", *chosen, "--convert-to", to]
        subprocess.run([*command, "--outdir", out, *files], capture_output=True, timeout=900)
        return out

    @contextmanager
    def connect(self) -> Iterator[Any]:
        """Starts the office and yields its component context."""
        address = f"pipe,name={self.folder.name};urp;"
        process = subprocess.Popen(
            ["soffice", self.profile, "--headless", "--norestore", f"--accept={address}"],
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
        )
        local = uno.getComponentContext()
        resolver = local.ServiceManager.createInstance("com.sun.star.bridge.UnoUrlResolver")
        for _ in range(600):
            try:
                context = resolver.resolve(f"uno:{address}StarOffice.ComponentContext")
                break
            except uno.getClass("com.sun.star.connection.NoConnectException"):
                time.sleep(0.1)
        else:
            raise TimeoutError("LibreOffice did not start")
        try:
            yield context
        finally:
            desktop(context).terminate()
            process.wait(60)


def desktop(context: Any) -> Any:
    return context.getByName("/singletons/com.sun.star.frame.theDesktop")


@contextmanager
def fresh(oxt: Path | None) -> Iterator[Office]:
    with tempfile.TemporaryDirectory(prefix="office") as folder:
        office = Office(Path(folder))
        if oxt:
            office.install(oxt)
        yield office


def ed_files(paths: Sequence[Path]) -> list[Path]:
    """The ED files among the paths; a folder that has none gives its hOCR files."""
    listed = (sorted(p.glob("*.ed")) or sorted(p.glob("*.hocr")) or [p] for p in paths)
    return [file.resolve() for files in listed for file in files]
