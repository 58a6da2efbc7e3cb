#!/usr/bin/python3
"""Check layout files independently of FastRosen. Exit 1 if one overlaps or, with --minimum, can still shrink."""

import argparse
import json
import sys
from pathlib import Path

from bench import checks, layouts

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("files", nargs="+", type=Path)
parser.add_argument("--minimum", action="store_true", help="also solve the linear program for one small step")
options = parser.parse_args()
faults = 0
for path in options.files:
    layout = json.loads(path.read_text())
    if fault := checks.find_fault(layout, options.minimum):
        print(f"FAILED {path}: {fault}")
        faults += 1
    else:
        print(f"ok {path}: length {sum(layouts.lengths(layout)):.10g}, density {layouts.density(layout):.5f}")
sys.exit(int(faults > 0))
