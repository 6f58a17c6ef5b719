"""A stand-in for the publisher of the Copernicus DEM, on loopback."""

import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, HTTPServer

import numpy as np

from support.rasters import posts_at, write_raster

# A worldwide list is long. These stand for the rest of the land, far from any test.
_OTHER_LAND = [(south, west) for south in [*range(-90, -40), *range(60, 84)] for west in range(-180, 180)]


def product(south, west, metres):
    latitude, longitude = f"{'S' if south < 0 else 'N'}{abs(south):02}", f"{'W' if west < 0 else 'E'}{abs(west):03}"
    return f"Copernicus_DSM_COG_{metres // 3}_{latitude}_00_{longitude}_00_DEM"


class TileServer(HTTPServer):
    """`files` holds the answer for each path. `faults` lists what goes wrong first: a status, "cut", or other bytes."""

    def __init__(self, scratch):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.scratch, self.faults, self.requests = scratch, {}, []
        self.address = f"http://127.0.0.1:{self.server_port}"
        self.url = self.address + "/{metres}m"
        self.files = {
            "/30m/tileList.txt": f"{product(60, 10, 30)}\r\n".encode(),
            "/90m/tileList.txt": "".join(f"{product(*tile, 90)}\r\n" for tile in _OTHER_LAND).encode(),
        }

    def publish(self, south, west, elevation, metres=(30, 90), posts=120):
        """Serve a level tile, which like the real ones lacks its south and east edges. Returns its first path."""
        paths = []
        for resolution in metres:
            name = product(south, west, resolution)
            heights = np.full((posts, posts), elevation, dtype="float32")
            transform = posts_at(west, south + 1, 1 / posts)
            file = write_raster(self.scratch / "tile.tif", heights, transform, compress="deflate")
            paths.append(f"/{resolution}m/{name}/{name}.tif")
            self.files[paths[-1]] = file.read_bytes()
            self.files[f"/{resolution}m/tileList.txt"] += f"{name}\r\n".encode()
        return paths[0]


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.requests.append(self.path)
        faults = self.server.faults.get(self.path)
        fault = faults.pop(0) if faults else None
        body = fault if isinstance(fault, bytes) else self.server.files.get(self.path)
        if isinstance(fault, int) or body is None:
            self.send_error(fault or 404)
            return
        self.send_response(200)
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body[: len(body) // 2] if fault == "cut" else body)

    def log_message(self, *_):
        pass


@contextmanager
def tile_server(scratch, monkeypatch):
    for name in ("no_proxy", "NO_PROXY"):
        monkeypatch.setenv(name, "127.0.0.1")
    with TileServer(scratch) as server:
        thread = threading.Thread(target=server.serve_forever, args=(0.01,))
        thread.start()
        try:
            yield server
        finally:
            server.shutdown()
            thread.join()
