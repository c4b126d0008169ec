"""The manifest that lets a phone or a desktop install the online site."""

import json

MANIFEST = "manifest.json"  # Every host knows the type of .json, unlike that of .webmanifest.


def manifest(site_name: str, logo: str | None) -> bytes:
    """`logo` is the path in the site of the user's own, if there is one."""
    icons = [{"src": f"assets/icons/icon-{size}.png", "sizes": f"{size}x{size}"} for size in (192, 512)]
    if logo:
        icons.insert(0, {"src": logo, "sizes": "any"})
    description = {
        "name": site_name,
        "start_url": "index.html",
        "scope": "./",
        "display": "standalone",
        "background_color": "#ffffff",
        "icons": icons,
    }
    return json.dumps(description).encode()
