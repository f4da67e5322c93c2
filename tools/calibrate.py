"""Fits the `confidence` line of transfer/weights.ucg to sentence chrF, and shows how well it is calibrated."""

import json
import re
import sys
from itertools import pairwise
from pathlib import Path

import numpy as np
from common import chrf, directions, records, run

STEPS = 30
RIDGE = 0.05
BANDS = (0.0, 0.4, 0.5, 0.6, 0.7, 0.8, 1.01)


def main() -> None:
    signs: list[list[float]] = []
    scores: list[float] = []
    for _, language, sources, references in directions([Path(name) for name in sys.argv[1:]]):
        done = run(["translate", "--lines", "--json", "--from", language], sources, log="confidence=trace")
        logged = {text: json.loads(values) for values, text in re.findall(r"signs=(\[.*?\]) source=(.*)", done.stderr)}
        for record, reference in zip(records(done.stdout), references, strict=True):
            # A line of several sentences has no signs of its own.
            if record["source"] in logged:
                signs.append(logged[record["source"]])
                scores.append(chrf([record["text"]], [reference]) / 100)
    table, wanted = np.array(signs), np.array(scores)
    weights = np.zeros(table.shape[1])
    for _ in range(STEPS):
        expected = 1 / (1 + np.exp(-table @ weights))
        curvature = table.T @ (table * (expected * (1 - expected))[:, None]) + RIDGE * np.eye(len(weights))
        weights += np.linalg.solve(curvature, table.T @ (wanted - expected))
    print("confidence", *(f"{weight:.3f}" for weight in weights))
    print(f"correlation {np.corrcoef(expected, wanted)[0, 1]:.2f}")
    print("| Confidence | Sentences | Mean confidence | Mean chrF |")
    for low, high in pairwise(BANDS):
        band = (low <= expected) & (expected < high)
        if band.any():
            print(f"| {low:.1f}–{min(high, 1):.1f} | {band.sum()} | {expected[band].mean():.2f} | {wanted[band].mean():.2f} |")


if __name__ == "__main__":
    main()
