"""How to install the system libraries that WeasyPrint needs."""

from __future__ import annotations

import platform
import sys
from contextlib import suppress

DEBIAN = "sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0"
COMMANDS = {
    "debian": DEBIAN,
    "ubuntu": DEBIAN,
    "fedora": "sudo dnf install pango",
    "rhel": "sudo dnf install pango",
    "suse": "sudo zypper install libpango-1_0-0 libharfbuzz-subset0",
    "arch": "sudo pacman -S pango",
    "alpine": "sudo apk add pango fontconfig harfbuzz-subset",
    "darwin": "brew install pango",
    "win32": "winget install MSYS2.MSYS2, then in its shell: pacman -S mingw-w64-x86_64-pango",
}


def missing_libraries(error: OSError) -> str:
    cause = str(error).partition(":")[0]
    command = next((COMMANDS[name] for name in _names() if name in COMMANDS), None)
    remedy = f"Install them with\n    {command}\n" if command else "Install your system's package 'pango',\n"
    return (
        f"the PDFs need the system libraries Pango, HarfBuzz and Fontconfig ({cause}). "
        f"{remedy}or build the site alone with --no-pdf"
    )


def _names() -> list[str]:
    """This system's name, then those of the systems that it is like."""
    with suppress(OSError):
        release = platform.freedesktop_os_release()
        return [release["ID"], *release.get("ID_LIKE", "").split()]
    return [sys.platform]
