"""In which order quantities are computed, where some may rest on each other's earlier years."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence


def in_order(needs: Mapping[str, Sequence[str]]) -> Iterator[list[str]]:
    """Each name after those it needs. Names that need each other come together (Tarjan's algorithm)."""
    lowest: dict[str, int] = {}  # the earliest open name that each open name leads back to
    waiting: list[str] = []
    done: set[str] = set()
    for start in needs:
        path: list[tuple[str, int, Iterator[str]]] = []
        entering = None if start in done else start
        while entering is not None or path:
            if entering is not None:
                lowest[entering] = len(waiting)
                path.append((entering, len(waiting), iter(needs[entering])))
                waiting.append(entering)
            name, position, rest = path[-1]
            entering = next((other for other in rest if other not in done), None)
            if entering in lowest:
                lowest[name], entering = min(lowest[name], lowest[entering or ""]), None
            elif entering is None:
                path.pop()
                if lowest[name] < position:
                    lowest[path[-1][0]] = min(lowest[path[-1][0]], lowest[name])
                    continue
                group, waiting[position:] = waiting[position:], []
                done.update(group)
                yield group


def a_circle(group: Sequence[str], needs: Mapping[str, Sequence[str]]) -> list[str]:
    """A way from one of these names back to itself."""
    path, members = [group[0]], set(group)
    while path.count(path[-1]) == 1:
        path.append(next(name for name in needs[path[-1]] if name in members))
    return path[path.index(path[-1]) :]
