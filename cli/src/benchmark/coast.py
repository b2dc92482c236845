#!/usr/bin/env python3
"""Prints the coast of the Americas for CoastBenchmark, from land-10m.json or land-50m.json of world-atlas 2.0.2."""
import itertools
import json
import sys

with open(sys.argv[1], encoding="utf-8") as file:
    topology = json.load(file)


def ring(indices):
    points = []
    for index in indices:
        steps = topology["arcs"][index if index >= 0 else ~index]
        arc = list(itertools.accumulate(steps, lambda a, b: (a[0] + b[0], a[1] + b[1])))
        points += (arc if index >= 0 else arc[::-1])[:-1]
    return points


shores = [ring(polygon[0]) for polygon in topology["objects"]["land"]["geometries"][0]["arcs"]]
scale, shift = topology["transform"]["scale"], topology["transform"]["translate"]
# Only Eurasia's is longer. TopoJSON runs clockwise.
for x, y in reversed(sorted(shores, key=len)[-2]):
    print(x * scale[0] + shift[0], y * scale[1] + shift[1])
