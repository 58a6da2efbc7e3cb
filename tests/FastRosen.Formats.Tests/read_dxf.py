"""Audits a DXF file with ezdxf, and prints as JSON what ezdxf reads from it."""

import json
import sys

import ezdxf
from ezdxf import recover


def describe(entity):
    if entity.dxftype() == "CIRCLE":
        numbers, text = [entity.dxf.center.x, entity.dxf.center.y, entity.dxf.radius], ""
    elif entity.dxftype() == "TEXT":
        numbers, text = [entity.dxf.align_point.x, entity.dxf.align_point.y], entity.dxf.text
    else:
        points = entity.get_points("xyb" if entity.has_arc else "xy")
        numbers, text = [value for point in points for value in point], f"closed={entity.closed}"
    return {"Kind": f"{entity.dxftype()} on {entity.dxf.layer}", "Numbers": numbers, "Text": text}


drawing = ezdxf.readfile(sys.argv[1])
audits = [drawing.audit(), recover.readfile(sys.argv[1])[1]]
json.dump(
    {
        "Findings": [finding.message for audit in audits for finding in audit.errors + audit.fixes],
        "Unit": drawing.units,
        "Layers": [layer.dxf.name for layer in drawing.layers],
        "Entities": [describe(entity) for entity in drawing.modelspace()],
    },
    sys.stdout,
)
