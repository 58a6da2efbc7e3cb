"""Benchmarks of parts that lie inside rings, on a coil."""

import collections
import random
from argparse import Namespace
from dataclasses import replace
from statistics import fmean
from typing import Any

from . import programs
from .cutting import Budget, Cut, Size, chosen
from .programs import judged
from .tables import Table, duration

WIDTH = 1250

# Lines of quantity, diameter and bore. All that follows the first line is known to fit inside its rings.
FITTING = [
    [(6, 400, 301), (42, 100, 0)],
    [(5, 560, 488), (95, 100, 0)],
    [(8, 630, 560), (8, 500, 420), (16, 200, 170), (16, 160, 0)],
    [(300, 200, 152), (900, 70, 0)],
    [(3, 800, 782), *((3, 2 * radius, 0) for radius in range(10, 151, 10))],
]

# Diameters and bores like those of plate flanges for pipes of 15 to 600 mm.
FLANGES = [
    (95, 22), (105, 27.5), (115, 34.5), (140, 43.5), (150, 49.5), (165, 61.5), (185, 77.5), (200, 90.5), (220, 116),
    (250, 141.5), (285, 170.5), (340, 221.5), (405, 276.5), (460, 327.5), (520, 359.5), (580, 411), (715, 513.5),
    (840, 616.5),
]


def rings(runner: Any, options: Namespace) -> None:
    """Five orders against their first rings alone, for 5 s each."""
    program, budget = programs.ours(runner, options), Budget(options, 5)
    orders = chosen(options, {"{}xd{}/{}".format(*lines[0]): lines for lines in FITTING})
    columns = "First rings", "Other parts", "Length alone", "Length with all", "Longer by", "Target"
    with Table("rings", f"`pack` at width {WIDTH:,}; {budget}.", *columns) as table:
        for name, lines in orders.items():
            alone, whole = (
                Cut({(size / 2, bore / 2): count for count, size, bore in some}, WIDTH)
                .run(program, "pack", budget.flags)
                for some in (lines[:1], lines)
            )
            excess = whole.length / alone.length - 1
            table.add(
                name, whole.parts - alone.parts, f"{alone.length:.1f}", f"{whole.length:.1f}", f"{excess:+.3%}",
                judged("+0.1% in 5 s", excess <= 0.001 and budget.is_fair, [alone, whole]))


def flange_order(count: int, seed: int) -> Cut:
    """So many flanges of 5 to 12 sizes, of which the small ones are ordered more often."""
    rng = random.Random(seed)
    sizes: list[Size] = [(size / 2, bore / 2) for size, bore in rng.sample(FLANGES, rng.randint(5, 12))]
    shares = [rng.uniform(1, 3) / radius for radius, _ in sizes]
    return Cut(collections.Counter(rng.choices(sizes, shares, k=count)), WIDTH, gap=3, margin=5)


def flanges(runner: Any, options: Namespace) -> None:
    """The material that nesting saves on orders of 100, 1,000 and 10,000 flanges, with no budget given."""
    program, budget = programs.ours(runner, options), Budget(options, 3, default=True)
    orders = chosen(options, *(
        {f"{count}-seed{seed}": flange_order(count, seed) for seed in options.seeds or (1, 2, 3)}
        for count in options.sizes or (100, 1000, 10_000)))
    text = f"`pack` at width {WIDTH:,}, gap 3 and margin 5; {budget}."
    runs, nested, savings = [], [], []
    with Table("flanges", text, "Order", "`--no-nesting`", "Nested", "Saved", "Time nested", "Target") as table:
        for name, cut in orders.items():
            empty, run = (each.run(program, "pack", budget.flags) for each in (replace(cut, nesting=False), cut))
            runs += [empty, run]
            nested.append(run.seconds)
            savings.append(1 - run.length / empty.length)
            table.add(name, f"{empty.length:.1f}", f"{run.length:.1f}", f"{savings[-1]:.2%}", duration(run.seconds), "")
        table.add(
            "All", "", "", f"mean {fmean(savings):.2%}", f"at most {duration(max(nested))}",
            judged("never longer, each within 3 s", min(savings) >= -1e-9 and max(nested) <= 3, runs))
