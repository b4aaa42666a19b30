"""A stand-in for the agencies' hosts, and a proxy in front of it. Both listen on loopback only."""

import gzip
import hashlib
import http.client
import threading
from contextlib import closing, contextmanager, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import urlsplit

LOOPBACK = "127.0.0.1"
PAGES = {
    "page": b"<html><head><title>Request Rejected</title></head><body>Rejected.</body></html>",
    "page of 404": b"<!DOCTYPE html>\n<html><head><title>Page not found</title></head></html>",
}
CUT_BYTES = 3000


class Quiet(BaseHTTPRequestHandler):
    def reply(self, status, headers=(), body=b""):
        with suppress(ConnectionError):
            self.send_response_only(status)
            for name, value in dict(headers).items():
                self.send_header(name, str(value))
            self.end_headers()
            self.wfile.write(body)

    def log_message(self, *_):
        pass


class Agency(Quiet):
    """Serves `files`. `faults` lists what goes wrong with the next requests for a path.

    A fault is a status, a status with its Retry-After, or one of the words below.
    """

    def do_GET(self):
        server = self.server
        server.requests.append(self.path)
        server.headers.append(self.headers)
        server.times.append(server.clock())
        faults = server.faults.get(self.path)
        fault = faults.pop(0) if faults else server.always
        if fault == "silence":
            server.closing.wait(5)
        elif isinstance(fault, tuple):
            self.reply(fault[0], {"Retry-After": fault[1]})
        elif isinstance(fault, int):
            self.reply(fault)
        elif fault in PAGES:
            self.reply(200, body=PAGES[fault])
        elif self.path not in server.files:
            self.reply(server.missing_status)
        else:
            self.send_file(server.files[self.path], fault)

    def send_file(self, body, fault):
        mark = f'"{hashlib.sha256(body).hexdigest()}"'
        status, headers = 200, {"ETag": mark} if self.server.has_etags else {}
        if self.headers["If-None-Match"] == mark:
            self.reply(304)
            return
        span = self.server.has_ranges and self.headers["Range"]
        if span and self.headers["If-Range"] in (None, mark):
            start = int(span.removeprefix("bytes=").split("-")[0])
            headers["Content-Range"] = f"bytes {start}-{len(body) - 1}/{len(body)}"
            status, body = 206, body[start:]
        if fault == "packed":
            headers["Content-Encoding"], body = "gzip", gzip.compress(body)
        if fault != "cut unannounced":
            headers["Content-Length"] = len(body)
        body = body[:CUT_BYTES] if fault in ("cut", "cut unannounced") else body
        self.server.bytes_sent += len(body)
        self.reply(status, headers, body)


class Proxy(Quiet):
    """Hands every request to the one server behind it, whatever host was named."""

    def do_GET(self):
        self.server.requests.append(self.path)
        with closing(http.client.HTTPConnection(LOOPBACK, self.server.behind)) as connection:
            connection.request("GET", urlsplit(self.path).path, headers=dict(self.headers))
            try:
                answer = connection.getresponse()
            except ConnectionError:
                self.reply(502)
                return
            try:
                body = answer.read()
            except http.client.IncompleteRead as cut:
                body = cut.partial
        self.reply(answer.status, answer.getheaders(), body)


@contextmanager
def _serving(handler, **settings):
    server = ThreadingHTTPServer((LOOPBACK, 0), handler)
    vars(server).update(requests=[], closing=threading.Event(), **settings)
    server.address = f"http://{LOOPBACK}:{server.server_port}"
    threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
    try:
        yield server
    finally:
        server.closing.set()
        server.shutdown()
        server.server_close()


def agency_serving(files, clock=float):
    manners = {"always": None, "missing_status": 404, "has_etags": True, "has_ranges": True}
    heard = {"headers": [], "times": [], "bytes_sent": 0}
    return _serving(Agency, files=files, faults={}, clock=clock, **manners, **heard)


def proxy_before(agency):
    return _serving(Proxy, behind=agency.server_port)


def route(monkeypatch, proxy=None):
    """Through this proxy or directly, but never through one that the machine has set."""
    for name in ("http_proxy", "https_proxy", "all_proxy", "no_proxy"):
        monkeypatch.delenv(name, raising=False)
        monkeypatch.delenv(name.upper(), raising=False)
    monkeypatch.setenv(*(("http_proxy", proxy.address) if proxy else ("no_proxy", LOOPBACK)))


class Clock:
    """Stands in for the module `time`, so that waiting takes none."""

    def __init__(self):
        self.now = 0.0

    def monotonic(self):
        return self.now

    def sleep(self, seconds):
        self.now += seconds
