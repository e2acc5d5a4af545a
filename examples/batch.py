"""Uses Geotherm as a subroutine: finds by bisection the gradient at which the LCOE is 10 cents/kWh.

Usage: python3 examples/batch.py studies/egs.txt [the command that starts geotherm]
"""
import json
import subprocess
import sys

base_case, command = sys.argv[1], sys.argv[2:] or ["geotherm"]

with subprocess.Popen([*command, "batch", base_case, "-"],
                      stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8") as geotherm:

    def lcoe(**inputs):
        print(json.dumps(inputs), file=geotherm.stdin, flush=True)
        answer = json.loads(geotherm.stdout.readline())
        if answer["status"] == "error":
            raise ValueError(answer["reason"])
        return answer["outputs"].get("lcoe", float("inf"))  # an infeasible case has no cost

    low, high = 30, 80
    while high - low > 1e-6:
        middle = (low + high) / 2
        low, high = (middle, high) if lcoe(gradient=middle, depth="3000 m") > 10 else (low, middle)

print(f"{high:.5f} degC/km")
