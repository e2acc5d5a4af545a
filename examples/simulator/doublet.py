"""A made-up reservoir simulator, to show the exchange with Geotherm. Do not plan a project with it.

A cold front crosses from the injector to the producer, later for wells that are further apart.
"""
import json
import math
import sys

case = json.load(sys.stdin)
if case["format"] != 1:
    sys.exit(f"cannot read format {case['format']}")

inputs, reservoir = case["inputs"], case["reservoir"]
swept_heat = 2.6e6 * inputs["pay_zone"] * math.pi * inputs["spacing"] ** 2 / 3  # J/K
breakthrough = swept_heat / (4200 * reservoir["flow"]) / 31_536_000  # years
rock, inlet = reservoir["rock_temperature"], reservoir["inlet_temperature"]

years = [step / 2 for step in range(2 * reservoir["lifetime"] + 1)]
temperature = [inlet + (rock - inlet) / (1 + (year / breakthrough) ** 3) ** 0.2 for year in years]
json.dump({"format": 1, "years": years, "temperature": temperature}, sys.stdout)
