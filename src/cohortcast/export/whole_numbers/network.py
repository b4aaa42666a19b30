"""Controlled rounding of cells that are summed in two ways, as a flow in a network.

People flow from the grand total down through one nest of sums to the cells, and from the cells up
through the other. Each cell and each sum is an arc, and a table adds up when what enters each node
leaves it. The unrounded table is such a flow, so there is always one in whole numbers with every
arc rounded either down or up.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import maximum_flow

# A figure this near a whole number is that number: the difference is the arithmetic's.
NOISE = 1e-7
# Figures leave their nearest whole number in these steps, so that few move far.
LARGEST_MOVES = (0.7, 0.9, 1.0)


@dataclass(frozen=True)
class Network:
    """The arcs: first the cells, then the sums."""

    tails: np.ndarray
    heads: np.ndarray
    # Row i picks the cells that arc i carries.
    sums: csr_array
    node_count: int


def network(down: Sequence[np.ndarray], up: Sequence[np.ndarray], seed: int) -> Network:
    """Each nest is a list of labels of the cells, and each label splits the groups before it.

    No two cells may share their smallest group in both nests. The seed breaks ties.
    """
    cell_count = len(down[0])
    downward, upward = _nest(down), _nest(up)
    upward = [nodes + downward[-1].max() + 1 for nodes in upward]
    node_count = int(upward[-1].max()) + 1

    # For each kind of arc, the two ends of the arc that carries each cell, and the end that is its
    # own. The last is the grand total, which closes the circle.
    kinds = [
        *((larger, smaller, smaller) for larger, smaller in pairwise(downward)),
        *((smaller, larger, smaller) for larger, smaller in pairwise(upward)),
        (upward[0], downward[0], downward[0]),
    ]
    cells = np.arange(cell_count)
    tails, heads, arcs = [downward[-1]], [upward[-1]], [cells]
    for tail, head, own in kinds:
        _, first_cell, arc = np.unique(own, return_index=True, return_inverse=True)
        arcs.append(arc + sum(map(len, tails)))
        tails.append(tail[first_cell])
        heads.append(head[first_cell])
    rows = np.concatenate(arcs)
    sums = csr_array((np.ones(len(rows)), (rows, np.tile(cells, len(arcs)))))
    # RandomState, unlike Generator, promises the same numbers in every release of NumPy.
    shuffled = np.random.RandomState(seed).permutation(node_count)
    return Network(
        shuffled[np.concatenate(tails)], shuffled[np.concatenate(heads)], sums, node_count
    )


def round_cells(cells: np.ndarray, arcs: Network) -> np.ndarray:
    """Whole numbers such that each cell, and each sum of both nests, moves by less than 1."""
    exact = arcs.sums @ cells
    whole = np.rint(exact)
    exact = np.where(np.abs(exact - whole) < NOISE, whole, exact)
    for largest_move in LARGEST_MOVES:
        surplus = _surplus(whole, arcs)
        if not surplus.any():
            break
        step = np.sign(exact - whole)
        may_move = np.flatnonzero((step != 0) & (np.abs(whole + step - exact) <= largest_move))
        moved = may_move[_carry_surplus(surplus, arcs, may_move, step[may_move] > 0)]
        whole[moved] += step[moved]
    if _surplus(whole, arcs).any():
        raise ArithmeticError("The rounded table does not add up.")
    return whole[: len(cells)].astype(np.int64)


def _nest(labels: Sequence[np.ndarray]) -> list[np.ndarray]:
    """At each depth from the grand total on, the node that each cell belongs to."""
    group = np.zeros(len(labels[0]), dtype=np.int64)
    depths = [group]
    for label in labels:
        group = np.unique(group * (label.max() + 1) + label, return_inverse=True)[1]
        depths.append(group + depths[-1].max() + 1)
    return depths


def _surplus(whole: np.ndarray, arcs: Network) -> np.ndarray:
    """What enters each node, less what leaves it."""
    entering = np.bincount(arcs.heads, whole, arcs.node_count)
    return (entering - np.bincount(arcs.tails, whole, arcs.node_count)).astype(np.int32)


def _carry_surplus(
    surplus: np.ndarray, arcs: Network, may_move: np.ndarray, goes_up: np.ndarray
) -> np.ndarray:
    """Which arcs of `may_move` to round the other way, to carry as much as can be carried.

    Rounding an arc up carries one person along it, and rounding it down carries one back.
    """
    if not len(may_move):
        return np.zeros(0, dtype=bool)
    tails, heads = arcs.tails[may_move], arcs.heads[may_move]
    starts, ends = np.where(goes_up, tails, heads), np.where(goes_up, heads, tails)
    source, sink = arcs.node_count, arcs.node_count + 1
    uneven = np.flatnonzero(surplus)
    has_spare = surplus[uneven] > 0
    capacities = csr_array(
        (
            np.concatenate([np.ones(len(starts), dtype=np.int32), np.abs(surplus[uneven])]),
            (
                np.concatenate([starts, np.where(has_spare, source, uneven)]).astype(np.int32),
                np.concatenate([ends, np.where(has_spare, uneven, sink)]).astype(np.int32),
            ),
        ),
        shape=(sink + 1, sink + 1),
    )
    flow = maximum_flow(capacities, source, sink).flow
    return np.asarray(flow[starts, ends]).ravel() > 0
