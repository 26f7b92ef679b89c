import ast

from tests.support import ROOT

LAYERS = [
    "version", "errors", "discovery", "progress", "trace", "model", "codes", "mechanics", "reading",
    "checks", "members", "report", "api", "validation", "preview", "commands", "console", "cli",
    "__main__", "__init__",
]  # fmt: skip
NEVER = {"mechanics": {"codes", "trace"}, "checks": {"reading"}, "members": {"reading"}}
ONLY_IN = {"pint": "reading", "matplotlib": "report", "weasyprint": "report", "jinja2": "report"}


def imports():
    for path in (ROOT / "calcnotes").rglob("*.py"):
        layer = path.relative_to(ROOT / "calcnotes").parts[0].removesuffix(".py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                yield from ((path.name, layer, alias.name.split(".")) for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                names = (f"{node.module}.{alias.name}".split(".") for alias in node.names)
                yield from ((path.name, layer, name) for name in names)


def test_imports_point_one_way():
    wrong = [
        (file, name)
        for file, layer, name in imports()
        if name[0] == "calcnotes"
        and (LAYERS.index(name[1]) > LAYERS.index(layer) or name[1] in NEVER.get(layer, ()))
    ]
    assert wrong == []


def test_heavy_libraries_stay_in_their_layer():
    assert [file for file, layer, name in imports() if ONLY_IN.get(name[0], layer) != layer] == []
