#!/usr/bin/python3
"""Scores whole pages on DP-Bench, beside the stored scores of other converters (peers.csv).

    dpbench.py --edconvert build/edconvert --route hocr corpus/dp-bench

Each ODT is written out as the benchmark's Markdown: header, body with its frames and the
descriptions of its pictures where they are anchored, notes, footer. Columns, in percent:
  order     NID: likeness of the whole text to the truth, by insertions and deletions
  tables    TEDS: likeness of the tree of tables, rows and cells, for pages that have a table
  headings  MHS: likeness of the tree of headings and the text under them, for pages that have one
  overall   the mean of those that apply to the page
"""

from __future__ import annotations

import csv
import re
import tempfile
import zipfile
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cache
from itertools import groupby
from pathlib import Path
from statistics import mean
from xml.etree import ElementTree

import Levenshtein
import lxml.html

import odt
import routes
from score import report

COLUMNS = ("order", "tables", "headings", "overall")


@dataclass
class Node:
    kind: str
    text: str = ""
    children: list[Node] = field(default_factory=list)

    def postorder(self) -> list[tuple[Node, int]]:
        """Each node with the place of its leftmost leaf."""
        nodes: list[tuple[Node, int]] = []
        for child in self.children:
            nodes += [(node, leaf + len(nodes)) for node, leaf in child.postorder()]
        return [*nodes, (self, 0)]


def squeezed(text: str) -> str:
    return " ".join(text.split())


@cache
def unlikeness(a: str, b: str) -> float:
    return float(Levenshtein.distance(a, b)) / max(len(a), len(b), 1)


def tree_distance(first: Node, second: Node) -> float:
    """Zhang and Shasha's edit distance of ordered trees."""
    a, b = first.postorder(), second.postorder()
    trees = [[0.0] * len(b) for _ in a]

    def roots(nodes: list[tuple[Node, int]]) -> list[int]:
        return sorted({leaf: at for at, (_, leaf) in enumerate(nodes)}.values())

    for i, j in ((i, j) for i in roots(a) for j in roots(b)):
        top, left = a[i][1], b[j][1]
        forest = [[float(x + y) for y in range(j - left + 2)] for x in range(i - top + 2)]
        for x, (p, p_leaf) in enumerate(a[top : i + 1]):
            for y, (q, q_leaf) in enumerate(b[left : j + 1]):
                best = min(forest[x][y + 1], forest[x + 1][y]) + 1
                if p_leaf == top and q_leaf == left:
                    change = unlikeness(p.text, q.text) if p.kind == q.kind else 1
                    best = trees[top + x][left + y] = min(best, forest[x][y] + change)
                else:
                    best = min(best, forest[p_leaf - top][q_leaf - left] + trees[top + x][left + y])
                forest[x + 1][y + 1] = best
    return trees[-1][-1]


def table_tree(markdown: str) -> Node | None:
    def cell(td: lxml.html.HtmlElement) -> Node:
        return Node(f"{td.get('colspan', '1')}x{td.get('rowspan', '1')}", squeezed(td.text_content()))

    def table(markup: str) -> Node:
        rows = lxml.html.fromstring(markup).iter("tr")
        return Node("table", "", [Node("row", "", [cell(td) for td in row]) for row in rows])

    tables = [table(markup) for markup in re.findall(r"<table.*?</table>", markdown, re.S)]
    return Node("page", "", tables) if tables else None


def heading_tree(markdown: str) -> Node | None:
    first, *rest = re.split(r"(?m)^#{1,6}[ \t]+(.*)$", markdown)

    def under(text: str) -> list[Node]:
        return [Node("text", squeezed(text))] if text.strip() else []

    parts = [Node("heading", squeezed(h), under(t)) for h, t in zip(rest[::2], rest[1::2])]
    return Node("page", "", under(first) + parts) if parts else None


def likeness(tree: Callable[[str], Node | None], truth: str, got: str, root: int) -> float | None:
    a, b = tree(truth), tree(got)
    if not (a and b):
        return 0.0 if a else None
    size = max(len(a.postorder()), len(b.postorder())) - 1 + root
    return max(1 - tree_distance(a, b) / size, 0)


def score(truth: str, got: str) -> dict[str, float | None]:
    row = {
        "order": Levenshtein.ratio(squeezed(truth), squeezed(got)),
        "tables": likeness(table_tree, truth, got, root=0),
        "headings": likeness(heading_tree, truth, got, root=1),
    }
    return row | {"overall": mean(v for v in row.values() if v is not None)}


def table_markup(cells: list[odt.Cell]) -> str:
    def cell(c: odt.Cell) -> str:
        spans = {"colspan": len(c.columns), "rowspan": len(c.rows)}
        named = "".join(f' {key}="{n}"' for key, n in spans.items() if n > 1)
        return f"<td{named}>{squeezed(c.text).replace('<', '&lt;')}</td>"

    rows = groupby(cells, lambda c: c.rows.start)
    return f"<table>{''.join('<tr>' + ''.join(map(cell, r)) + '</tr>' for _, r in rows)}</table>"


def furniture(path: Path, document: odt.Document, kind: str) -> Iterator[str]:
    """The header or footer of the first page style that has one."""
    styles = ElementTree.fromstring(zipfile.ZipFile(path).read("styles.xml"))
    for node in (n for n in styles.iter() if odt.name(n).startswith(kind)):
        if text := odt.Document().blocks(node, "body").strip():
            yield text
            return


def markdown(path: Path) -> str:
    if not path.exists():
        return ""
    document, tables = odt.read(path, described=True), defaultdict(list)
    for cell in document.cells:
        tables[cell.table].append(cell)
    blocks = [*furniture(path, document, "header")]
    for paragraph in document.paragraphs:
        if paragraph.table:
            blocks += [table_markup(tables.pop(paragraph.table))] if paragraph.table in tables else []
        elif paragraph.place != "note" and paragraph.text.strip():
            text = squeezed(f"{paragraph.label} {paragraph.text}")
            blocks.append(f"# {text}" if paragraph.level else text)
    blocks += [*document.notes, *furniture(path, document, "footer")]
    return re.sub(f"[{odt.DOUBT}{odt.NOTE}\xad\u200b\u2060]", "", "\n\n".join(blocks))


def main() -> None:
    args = routes.arguments(__doc__)
    with tempfile.TemporaryDirectory() as folder:
        out = routes.convert(args, Path(folder))
        truths = sorted(args.folder.glob("dp-*.md"))
        rows = {t.stem: score(t.read_text(), markdown(out / f"{t.stem}.odt")) for t in truths}
    stored = [r for r in csv.DictReader((args.folder / "peers.csv").open()) if r["page"] in rows]
    for peer, pages in groupby(stored, lambda r: r["peer"]):
        values = zip(*([r[c] for c in COLUMNS] for r in pages))
        means = (100 * mean(float(v) for v in column if v) for column in values)
        print(f"{peer:24}" + "".join(f"{m:9.1f}" for m in means))
    report(rows, COLUMNS)


if __name__ == "__main__":
    main()
