"""Everything that the modules under `checks` declare.

``REQUIREMENTS`` say what a member owes, and ``CHECKS`` answer them with verdicts.
``PREPARATIONS`` are studies that run before the checks and return the member to check (forces from
loads, a design); ``SUPPLEMENTS`` are studies printed after them.
``MATERIAL_METHODS`` trace the design values of the materials.
"""

from functools import cache
from typing import Any

from calcnotes.checks.base import Check, MaterialMethod, Requirement, Study
from calcnotes.codes.code import Code
from calcnotes.discovery import declared


@cache
def _in_order(attribute: str, *further_packages: str) -> list[Any]:
    packages = (__package__, *further_packages)
    found = (entry for package in packages for entry in declared(package, attribute))
    return sorted(found, key=lambda entry: entry.order)


@cache
def _applying(attribute: str, kind: str, code: Code, *further_packages: str) -> list[Any]:
    entries = _in_order(attribute, *further_packages)
    return [each for each in entries if kind in each.kinds and code.has(each.rules)]


def all_checks() -> list[Check]:
    return _in_order("CHECKS")


def checks(kind: str, code: Code) -> list[Check]:
    return _applying("CHECKS", kind, code)


def all_requirements() -> list[Requirement]:
    return _in_order("REQUIREMENTS")


def requirements(kind: str, code: Code) -> list[Requirement]:
    return _applying("REQUIREMENTS", kind, code)


def preparations(kind: str, code: Code) -> list[Study]:
    return _applying("PREPARATIONS", kind, code)


def supplements(kind: str, code: Code, *further_packages: str) -> list[Study]:
    return _applying("SUPPLEMENTS", kind, code, *further_packages)


@cache
def material_method(code: Code) -> MaterialMethod:
    methods: list[MaterialMethod] = declared(__package__, "MATERIAL_METHODS")
    return next(method for method in methods if code.has(method.rules))
