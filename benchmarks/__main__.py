import argparse
import os
import platform
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks import builds, engine

PARTS = ("engine", "national", "real", "all-states")


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks")
    parser.add_argument("--data", type=Path, help="a folder of real files")
    parser.add_argument("--only", choices=PARTS, action="append")
    options = parser.parse_args()
    parts = options.only or PARTS

    print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}\n")
    print("| what | time | against | result |\n|---|--:|---|---|")
    with TemporaryDirectory() as folder:
        # Builds come first: a child's peak memory starts from this process's own.
        if "real" in parts and options.data:
            builds.measure_real(Path(folder), options.data.resolve())
        if "all-states" in parts and options.data:
            builds.measure_all_states(Path(folder), options.data.resolve())
        if "national" in parts:
            builds.measure_national(Path(folder))
    if "engine" in parts:
        engine.measure()


if __name__ == "__main__":
    main()
