"""A project's mkdocs.yml on top of ours. Every way of building starts from this, and so gives one site."""

from __future__ import annotations

import html
from dataclasses import dataclass
from importlib.metadata import entry_points
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from calc.case.project import Project
from calc.errors import BijlageError, Place, Problem, Problems, nearest
from calc.publish.content.chapters import calls
from calc.publish.outputs.site import settings_file
from calc.publish.outputs.site.settings_file import merged, place

DEFAULTS = Path(__file__).with_name("defaults.yml")
TEXTS = ("site_name", "site_description", "site_author", "copyright")  # which Material prints as HTML
THEMES = ("material", "materialx")
PLUGLET = "calc.publish.website.pluglet"
HOOK = "scripts/mkdocs_hook.py"  # does nothing but start our plugin
# The first release allowed no other entry and never ran a main.py, so this one does not ask for that.
FIRST_MACROS = {"modules": [PLUGLET], "render_by_default": False, "on_undefined": "strict"}


@dataclass(frozen=True, slots=True)
class Settings:
    root: Path
    file: Path
    values: dict[str, Any]  # for MkDocs
    pdf: bool
    own_theme: frozenset[str]  # the theme settings that the project chose
    own_search: bool  # whether it set options of Material's search, and so wants that one
    extended: bool  # by code or templates of the project's choice, so that no cache knows what comes out
    sources: tuple[Path, ...]  # the files and folders that the site is made from
    warnings: tuple[Problem, ...]

    @staticmethod
    def of(root: Path, file: Path | None = None) -> Settings:
        file = file or next(filter(Path.exists, _candidates(root)), root / "mkdocs.yml")
        ours, _ = settings_file.read(DEFAULTS, root)
        own, files = settings_file.read(file, root) if file.exists() else ({}, [file])
        if not (root / "docs").is_dir():
            raise BijlageError("the project has no such folder, so it has no chapters", Place(root / "docs"))
        if (file.parent / str(own.get("docs_dir", root / "docs"))).resolve() != (root / "docs").resolve():
            raise BijlageError(
                "the chapters must be in the folder docs, beside data", place(file, "docs_dir")
            )
        _refuse_calls(own, file)

        doubts = Problems()
        name = ours["site_name"] if file.exists() else Project(root).language.say("chapters.home")
        values = {"site_name": name, **own, "docs_dir": str(root / "docs"), "use_directory_urls": False}
        values |= {key: html.escape(html.unescape(str(values[key]))) for key in TEXTS if values.get(key)}
        values |= merged({"extra": ours["extra"]}, {"extra": own.get("extra") or {}})
        if own.get("use_directory_urls"):
            doubts.add(
                "addresses always end in .html, so this has no effect", place(file, "use_directory_urls")
            )

        theme = _chosen_theme(own.get("theme"), ours["theme"], file)
        values["theme"] = _theme(theme, ours["theme"], file, doubts)
        hooks = _listed(own, "hooks", file)
        values["hooks"] = [hook for hook in hooks if not _is_our_hook(file.parent / str(hook))]
        plugins = _plugins(own.get("plugins") or [], file)
        if values["hooks"] == hooks and "bijlage" not in plugins and own.keys() & {"plugins", "theme"}:
            cause = "plain mkdocs would publish the macro calls as text; add '- bijlage' under plugins"
            doubts.add(cause, place(file, "plugins" if "plugins" in own else "theme"))
        pdf = _wants_pdf(plugins.pop("bijlage", [{}])[0], file)
        macros, code = _macros(plugins.pop("macros", [None])[0], file)
        search = merged(ours["search"], plugins.pop("search", [{}])[0])
        others = [{name: options} for name, entries in plugins.items() for options in entries]
        values["plugins"] = [{"search": _for_theme(search, values["theme"])}, {"macros": macros}, *others]

        added = [*values["hooks"], *filter(None, [theme.get("custom_dir")])]
        watched = [*added, *_listed(own, "watch", file), *_included(macros)]
        return Settings(
            root,
            file,
            values,
            pdf,
            frozenset(theme),
            search != ours["search"],
            bool(
                others
                or added
                or own.get("extra_templates")
                or macros["modules"] != [PLUGLET]
                or any(path.exists() for path in code)
            ),
            (root / "docs", root / "data", *files, *code, *(file.parent / str(path) for path in watched)),
            tuple(doubts.found),
        )


def _candidates(root: Path) -> list[Path]:
    return [root / f"{name}.{suffix}" for name in ("mkdocs", "properdocs") for suffix in ("yml", "yaml")]


def _listed(own: dict[str, Any], key: str, file: Path) -> list[Any]:
    found = own.get(key) or []
    if not isinstance(found, list):
        raise BijlageError(f"'{key}' must be a list", place(file, key))
    return found


def _refuse_calls(own: dict[str, Any], file: Path) -> None:
    if call := calls.left_in(str([own.get(key) for key in (*TEXTS, "nav")])):
        raise BijlageError("a macro is not run here, and its call would be published", place(file, call))


def _is_our_hook(path: Path) -> bool:
    if not path.as_posix().endswith(HOOK):
        return False
    return not path.is_file() or b"calc.publish.website.plugin" in path.read_bytes()


def _chosen_theme(written: object, ours: dict[str, Any], file: Path) -> dict[str, Any]:
    """The project's theme settings. A copy of ours chooses nothing, and so not Dutch either."""
    theme = {"name": written} if isinstance(written, str) else written or {}
    if not isinstance(theme, dict) or theme.get("name", THEMES[0]) not in THEMES:
        raise BijlageError(f"the theme must be {' or '.join(THEMES)}", place(file, "theme"))
    return {} if theme == ours else theme


def _theme(chosen: dict[str, Any], ours: dict[str, Any], file: Path, doubts: Problems) -> dict[str, Any]:
    theme = merged(ours, chosen)
    if chosen.get("name") != "materialx" and entry_points(group="mkdocs.themes", name="materialx"):
        theme["name"] = "materialx"  # it takes the place of Material's files, so the two are never both there
    features = _listed(theme, "features", file)
    theme["features"] = [name for name in features if not str(name).startswith("navigation.instant")]
    if theme["features"] != features:
        cause = "navigation.instant is left out: derivations and the what-if need each page loaded anew"
        doubts.add(cause, place(file, "navigation.instant"))
    # Without a colour of its own a palette gets ours, and not Material's indigo.
    palettes = theme["palette"] if isinstance(theme["palette"], list) else [theme["palette"] or {}]
    if not all(isinstance(palette, dict) for palette in palettes):
        raise BijlageError("a palette consists of lines like 'primary: teal'", place(file, "palette"))
    palettes = [{"scheme": "default", "primary": "custom", "accent": "custom", **p} for p in palettes]
    return {**theme, "palette": palettes if isinstance(theme["palette"], list) else palettes[0]}


def _plugins(written: object, file: Path) -> dict[str, list[dict[str, Any]]]:
    """The options of each plugin, once for every time that it is listed."""
    found: dict[str, list[dict[str, Any]]] = {}
    for entry in written if isinstance(written, list) else [written]:
        for name, options in entry.items() if isinstance(entry, dict) else [(entry, None)]:
            if not isinstance(name, str) or not isinstance(options or {}, dict):
                raise BijlageError("under plugins go lines like '- search'", place(file, "plugins"))
            found.setdefault("search" if name.endswith("/search") else name, []).append(options or {})
    return found


def _wants_pdf(options: dict[str, Any], file: Path) -> bool:
    for key, value in options.items():
        if key != "pdf":
            raise BijlageError(
                f"the plugin has no option '{key}'{nearest(str(key), ['pdf'])}", place(file, key)
            )
        if not isinstance(value, bool):
            raise BijlageError("'pdf' must be true or false", place(file, "pdf:"))
    return bool(options.get("pdf", True))


def _for_theme(search: dict[str, Any], theme: dict[str, Any]) -> dict[str, Any]:
    """MaterialX has several search engines, and keeps the options of Material's under its name."""
    if theme["name"] != "materialx":
        return search
    moved = {
        key: value for key, value in search.items() if key in ("lang", "separator", "pipeline", "fields")
    }
    rest = {key: value for key, value in search.items() if key not in moved}
    return merged({"provider": "lunr", "lunr": moved}, rest)


def _macros(chosen: dict[str, Any] | None, file: Path) -> tuple[dict[str, Any], list[Path]]:
    """The options of the macros plugin, and where the project's own macros would be."""
    options = dict(chosen or {})
    for key in options.keys() & {"j2_variable_start_string", "j2_variable_end_string", "enabled"}:
        raise BijlageError(
            f"'{key}' cannot be set: chapters call macros between {{{{ and }}}}", place(file, key)
        )
    modules = [name for name in _listed(options, "modules", file) if name != PLUGLET]
    # Bijlage runs a page's calls itself, to resolve forward references and report every fault with its line.
    options |= FIRST_MACROS | {"modules": [PLUGLET, *modules], "force_render_paths": ""}
    if options.get("include_dir"):
        options["include_dir"] = str(file.parent / str(options["include_dir"]))
    if chosen is None or chosen == FIRST_MACROS:
        spec = find_spec(PLUGLET)  # the plugin insists on a local module, so it gets ours once more
        assert spec is not None and spec.origin is not None
        return {**options, "module_name": spec.origin.removesuffix(".py")}, []
    name = options.get("module_name", "main")
    return options, [file.parent / f"{name}.py", file.parent / str(name)]


def _included(macros: dict[str, Any]) -> list[str]:
    files = macros.get("include_yaml") or []
    return [name for file in files for name in (file.values() if isinstance(file, dict) else [file])]
