"""Version 0.1 kept these modules directly in `landing`, and programs may import them from there."""

import sys
from importlib import import_module

MOVED = {
    "agency_facts": "facts.agencies",
    "archives": "files.archives",
    "cells": "tables.cells",
    "census_facts": "facts.census",
    "decoding": "files.decoding",
    "delimited": "tables.delimited",
    "discovery": "files.discovery",
    "fixed_width": "tables.fixed_width",
    "headers": "tables.headers",
    "spelling": "tables.spelling",
    "survey": "facts.survey",
    "workbooks": "tables.workbooks",
}


def keep_former_names(package: str) -> None:
    for former, present in MOVED.items():
        module = import_module(f"{package}.{present}")
        sys.modules[f"{package}.{former}"] = module
        setattr(sys.modules[package], former, module)
