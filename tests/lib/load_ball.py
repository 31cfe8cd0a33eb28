"""Loads a ball in every format with networkx and scipy, and holds it against the geometry of the disc."""

import csv
import json
import math
import sys
from pathlib import Path

import networkx  # type: ignore
import scipy.io  # type: ignore


def hyperbolic_distance(z: complex, w: complex) -> float:
    return 2 * math.atanh(abs(z - w) / abs(1 - z.conjugate() * w))


def pairs(graph: networkx.Graph) -> set[frozenset[int]]:
    return {frozenset(edge) for edge in graph.edges}


def main(folder: Path, sides: int, q: int) -> None:
    graph = networkx.read_graphml(folder / "ball.graphml", node_type=int)
    assert graph.graph["tiling"] == f"{{{sides},{q}}}"
    assert not graph.is_directed() and not graph.is_multigraph()
    centres = [complex(graph.nodes[tile]["x"], graph.nodes[tile]["y"]) for tile in range(len(graph))]
    names = [graph.nodes[tile]["name"] for tile in range(len(graph))]

    # Two tiles are neighbours just if their centres are as close as centres can be.
    step = 2 * math.acosh(math.cos(math.pi / q) / math.sin(math.pi / sides))
    apart = {frozenset((a, b)): hyperbolic_distance(centres[a], centres[b]) for a in graph for b in range(a)}
    assert min(apart.values()) > step - 1e-9
    assert pairs(graph) == {pair for pair, distance in apart.items() if distance < step + 1e-9}
    assert abs(centres[1].real) < 1e-15 < centres[1].imag and centres[2].real < 0

    listed = networkx.read_edgelist(folder / "ball.edges", delimiter=",", nodetype=int)
    assert pairs(listed) == pairs(graph)
    assert len((folder / "ball.edges").read_text().splitlines()) == graph.number_of_edges()
    named = networkx.read_edgelist(folder / "named.edges", delimiter=",", nodetype=names.index)
    assert pairs(named) == pairs(graph)

    matrix = scipy.io.mmread(str(folder / "ball.mtx"))
    assert matrix.shape == (len(graph), len(graph)) and matrix.nnz == 2 * graph.number_of_edges()
    assert pairs(networkx.from_scipy_sparse_array(matrix)) == pairs(graph)

    rows = list(csv.DictReader((folder / "ball.csv").read_text().splitlines()))
    assert [complex(float(row["x"]), float(row["y"])) for row in rows] == centres
    assert [row["name"] for row in rows] == names
    lists = json.loads((folder / "ball.json").read_text())
    assert [complex(x, y) for x, y in zip(lists["x"], lists["y"])] == centres
    print(len(graph), graph.number_of_edges())


if __name__ == "__main__":
    main(Path(sys.argv[1]), int(sys.argv[2]), int(sys.argv[3]))
