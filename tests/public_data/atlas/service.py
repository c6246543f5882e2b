"""A stand-in for the Géoplateforme on loopback, with the traps that the real one is known for.

Always on: each BBOX suffix has its own axis order and the wrong one finds nothing; without
SRSNAME a layer answers in its native system; COUNT is capped in silence; pages that are not
sorted lose rows; features come unclipped, some with a Z of -1000; an unknown house number
scores well as a locality; a query that starts with a sign is refused. `faults` adds the rest.
"""

import contextlib
import io
import json
import math
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlsplit

import numpy as np
import pyproj
import shapely
from PIL import Image, ImageDraw

from checker.french import fold
from tests.inputs.gis.drawings import VAR, on_earth
from tests.public_data.atlas import village

ROOF, GROUND = (200, 90, 60), (176, 170, 130)
_NATIVE_LAMBERT = ("LANDCOVER", "DEBROUSSAILLEMENT")
_REPORT = (
    b'<?xml version="1.0"?><ows:ExceptionReport version="2.0.0"><ows:Exception>'
    b"<ows:ExceptionText>%s</ows:ExceptionText></ows:Exception></ows:ExceptionReport>"
)
NO_CONNECTION = _REPORT % b"Unable to obtain connection"


def _json(content, status=200):
    return status, {"Content-Type": "application/json"}, json.dumps(content).encode()


def xml_error(status, body=NO_CONNECTION):
    return status, {"Content-Type": "text/xml"}, body


def too_many(seconds):
    return 429, {"retry-after": str(seconds)}, b"Too Many Requests"


class Service:
    """`faults` maps a part of a request to replies given in turn; the last one stays.

    A reply is (status, headers, body), None for the normal one, "hang" or "trickle".
    """

    def __init__(self):
        self.url, self.closing = "", threading.Event()
        self.reset()

    def reset(self):
        self.layers = {name: list(features) for name, features in village.LAYERS.items()}
        self.addresses = [(village.ADDRESS, village.GATE)]
        self.level, self.cap, self.ignores_srsname = village.level, 5000, False
        self.faults, self.requests = {}, []

    def reply(self, path, query):
        self.requests.append((path, query))
        for mark, replies in self.faults.items():
            concerned = mark in f"{path} {query.get('TYPENAMES')}"
            if concerned and (reply := replies.pop(0) if len(replies) > 1 else replies[0]):
                return reply
        routes = {
            "/geocodage/search": self._search,
            "/wfs/ows": self._features,
            "/wms-r": self._photograph,
            "/altimetrie/1.0/calcul/alti/rest/elevation.json": self._levels,
        }
        return routes[path](query) if path in routes else (404, {}, b"")

    def _search(self, query):
        if not (3 <= len(query["q"]) <= 200 and query["q"][0].isalnum()):
            return _json({"code": 400, "message": "Failed parsing query", "detail": ["q"]}, 400)
        words, features = set(fold(query["q"]).split("_")), []
        for label, spot in self.addresses:
            number, *street = fold(label).split("_")
            if len(words.intersection(street)) > 1:
                exact = number in words
                about = {
                    "label": label if exact else label.partition(" ")[2],
                    "score": 0.96 if exact else 0.81,
                    "type": "housenumber" if exact else "locality",
                    "citycode": "83999",
                }
                point = on_earth(spot).__geo_interface__
                features.append({"type": "Feature", "geometry": point, "properties": about})
        return _json({"type": "FeatureCollection", "features": features, "query": query["q"]})

    def _features(self, query):
        name = query["TYPENAMES"]
        if name not in self.layers:
            return xml_error(400, _REPORT % b"Unknown namespace")
        *bounds, suffix = query["BBOX"].split(",")
        a, b, c, d = map(float, bounds)
        window = shapely.box(b, a, d, c) if suffix.startswith("urn:") else shapely.box(a, b, c, d)
        boxed_in = "EPSG:2154" if suffix == "EPSG:2154" else "EPSG:4326"
        crs = "EPSG:2154" if name.startswith(_NATIVE_LAMBERT) else "EPSG:4326"
        crs = crs if self.ignores_srsname else query.get("SRSNAME", crs)
        matched = [
            (rank, shape, about)
            for rank, (shape, about) in enumerate(self.layers[name])
            if on_earth(shape, boxed_in).envelope.intersects(window)
        ]
        start = int(query.get("STARTINDEX", 0))
        if start and "SORTBY" not in query:
            matched.reverse()
        features = []
        for rank, shape, about in matched[start:][: min(int(query.get("COUNT", 5000)), self.cap)]:
            placed = on_earth(shape, crs)
            placed = shapely.MultiPolygon([placed]) if placed.area else placed
            placed = shapely.force_3d(placed, -1000) if name.endswith("batiment") else placed
            record = {"type": "Feature", "id": f"{name.partition(':')[2]}.{rank}"}
            features.append(record | {"geometry": placed.__geo_interface__, "properties": about})
        urn = {"type": "name", "properties": {"name": f"urn:ogc:def:crs:EPSG::{crs[5:]}"}}
        counts = {"numberMatched": len(matched), "numberReturned": len(features)}
        collection = {"type": "FeatureCollection", "features": features}
        return _json(collection | counts | {"crs": urn if features else None})

    def _levels(self, query):
        lons, lats = ([float(part) for part in query[key].split("|")] for key in ("lon", "lat"))
        if len(lons) > 5000:
            return _json({"error": {"code": "BAD_PARAMETER"}}, 400)
        origin = ([degrees] * len(lons) for degrees in VAR)
        bearings, _, metres = pyproj.Geod(ellps="GRS80").inv(*origin, lons, lats)
        levels = [
            round(self.level(far * math.sin(angle), far * math.cos(angle)), 2)
            for angle, far in zip(map(math.radians, bearings), metres, strict=True)
        ]
        return _json({"elevations": levels if query.get("zonly") else [{"z": z} for z in levels]})

    def _photograph(self, query):
        size = (int(query["WIDTH"]), int(query["HEIGHT"]))
        if max(size) > 5010:
            return xml_error(400)
        west, south, east, north = map(float, query["BBOX"].split(","))
        if query["CRS"] == "EPSG:4326":
            west, south, east, north = south, west, north, east
        pen = ImageDraw.Draw(picture := Image.new("RGB", size, GROUND))
        for name, colour in [("zone_de_vegetation", (70, 100, 60)), ("batiment", ROOF)]:
            for shape, _ in self.layers[f"BDTOPO_V3:{name}"]:
                points = shapely.get_coordinates(on_earth(shape, query["CRS"]))
                pixels = (points - (west, north)) / (east - west, south - north) * size
                pen.polygon(np.ravel(pixels).tolist(), colour)
        picture.save(written := io.BytesIO(), "JPEG")
        return 200, {"Content-Type": "image/jpeg"}, written.getvalue()


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        parts = urlsplit(self.path)
        self._send(parts.path, dict(parse_qsl(parts.query, keep_blank_values=True)))

    def do_POST(self):
        self._send(self.path, json.loads(self.rfile.read(int(self.headers["Content-Length"]))))

    def _send(self, path, query):
        service = self.server.service
        reply = service.reply(path, query)
        if reply == "hang":
            service.closing.wait(60)
            return
        status, headers, body = (200, {}, b"") if reply == "trickle" else reply
        with contextlib.suppress(OSError):
            self.send_response(status)
            for name, value in headers.items():
                self.send_header(name, value)
            self.end_headers()
            self.wfile.write(body)
            while reply == "trickle" and not service.closing.wait(0.1):
                self.wfile.write(b" ")

    def log_message(self, *arguments):
        pass


class _Server(ThreadingHTTPServer):
    request_queue_size = 64


@contextlib.contextmanager
def running():
    with _Server(("127.0.0.1", 0), _Handler) as server:
        server.service = service = Service()
        service.url = f"http://127.0.0.1:{server.server_port}"
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield service
        finally:
            service.closing.set()
            server.shutdown()
