"""A loopback server with one address, "/", which serves the report and nothing else."""

import re
import secrets
import sys
import threading
from contextlib import suppress
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from calcnotes.preview.builder import with_addition

_SCRIPT = (Path(__file__).parent / "refresh.js").read_text(encoding="utf-8")
_STYLE = """
#errori { position: fixed; inset: 0 0 auto; max-height: 60vh; overflow: auto; padding: 4mm 8mm;
          background: #fdf4f3; border-bottom: 3pt solid #9c1c1c; }
body:has(#errori) main, body.staccata main { opacity: 0.35; }
"""
_OWN_POLICY = re.compile(r'<meta http-equiv="Content-Security-Policy"[^>]*>')
_STYLE_SHEET = re.compile(r"<style>[^<]*</style>")
_CHAPTER_MARK = "<!-- chapter -->"  # left by section.html
_LONGEST_WAIT = 20.0  # seconds that a request for a newer page is held open


def _abridged(page: str, earlier: str) -> str:
    """Without the fonts and the chapters that a browser showing `earlier` has already parsed."""
    (front, *chapters), (old_front, *old) = page.split(_CHAPTER_MARK), earlier.split(_CHAPTER_MARK)
    if _STYLE_SHEET.findall(front) == _STYLE_SHEET.findall(old_front):
        front = _STYLE_SHEET.sub("", front)
    for index, (chapter, before) in enumerate(zip(chapters[:-1], old, strict=False)):
        if chapter == before:  # the last one is always sent: it carries the end of the page
            chapters[index] = "<section data-same></section>"
    return front + "".join(chapters)


class PreviewServer(ThreadingHTTPServer):
    def __init__(self, port: int) -> None:
        # Elsewhere this frees the port of a preview that has ended; Windows would share a live one.
        self.allow_reuse_address = sys.platform not in ("win32", "cygwin")
        self.allow_reuse_port = False
        super().__init__(("127.0.0.1", port), _Handler)
        self.nonce = secrets.token_hex(16)
        self._changed = threading.Condition()
        self._html, self._page, self._version = "", "", ""
        self._abridged_for: dict[str, str] = {}  # the version before this one

    @property
    def url(self) -> str:
        return f"http://127.0.0.1:{self.server_port}/"

    def publish(self, html: str) -> None:
        if html == self._html:
            return
        version = secrets.token_hex(8)
        script = f'<script nonce="{self.nonce}" data-version="{version}">{_SCRIPT}</script>'
        page = with_addition(_OWN_POLICY.sub("", html), "head", f"<style>{_STYLE}</style>{script}")
        with self._changed:
            self._abridged_for = {self._version: _abridged(page, self._page)} if self._page else {}
            self._html, self._page, self._version = html, page, version
            self._changed.notify_all()

    def page_other_than(self, version: str) -> bytes | None:
        with self._changed:
            is_newer = self._changed.wait_for(
                lambda: self._version not in ("", version), _LONGEST_WAIT
            )
            return self._abridged_for.get(version, self._page).encode() if is_newer else None


class _Handler(BaseHTTPRequestHandler):
    server: PreviewServer

    def do_GET(self) -> None:
        path, _, version = self.path.partition("?dopo=")
        # Another site's name can be made to point here; its requests carry that name.
        host = self.headers.get("Host", "").partition(":")[0]
        with suppress(ConnectionError):
            if host not in ("127.0.0.1", "localhost"):
                self._answer(HTTPStatus.FORBIDDEN)
            elif path != "/":
                self._answer(HTTPStatus.NOT_FOUND)
            elif page := self.server.page_other_than(version):
                self._answer(HTTPStatus.OK, page)
            else:
                self._answer(HTTPStatus.NO_CONTENT)

    def _answer(self, status: HTTPStatus, body: bytes = b"") -> None:
        self.send_response(status)
        self.send_header("Content-Type", "text/html; charset=utf-8")
        self.send_header("Content-Length", str(len(body)))
        self.send_header("Cache-Control", "no-store")
        self.send_header(
            "Content-Security-Policy",
            "default-src 'none'; style-src 'unsafe-inline'; font-src data:; img-src data:; "
            f"connect-src 'self'; script-src 'nonce-{self.server.nonce}'",
        )
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, format: str, *args: object) -> None:
        """The terminal is for the user's messages, not for requests."""
