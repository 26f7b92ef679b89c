"""The preview and the HTML report, in headless Chromium, against a server that the test starts."""

import http.client
import re
import shutil
import socket
import sys
import threading

import pytest
from playwright.sync_api import expect, sync_playwright

from calcnotes.preview import builder as building
from calcnotes.preview.server import PreviewServer
from calcnotes.preview.watching import keep_fresh
from tests.support import beam, project_text

CHROMIUM = shutil.which("chromium") or shutil.which("google-chrome")


def save(path, shear="150 kN"):
    members = (
        beam({"V": "10 kN"}, verifiche="taglio"),
        beam({"V": shear}, nome="T2", verifiche="taglio"),
    )
    path.write_text(project_text(*members), encoding="utf-8")


@pytest.fixture
def source(tmp_path):
    save(tmp_path / "p.yaml")
    return tmp_path / "p.yaml"


@pytest.fixture
def server(source):
    stop = threading.Event()
    with PreviewServer(0) as server:
        threading.Thread(target=server.serve_forever, args=(0.05,)).start()
        watcher = threading.Thread(target=keep_fresh, args=(building.Builder(source), server, stop))
        watcher.start()
        yield server
        stop.set()
        watcher.join()
        server.shutdown()


def test_only_the_report_is_served_and_only_on_loopback(server):
    def status(path, **headers):
        connection = http.client.HTTPConnection(*server.server_address)
        connection.request("GET", path, headers=headers)
        with connection.getresponse() as response:
            return response.status

    assert server.server_address[0] == "127.0.0.1"
    assert [status(path) for path in ("/", "/p.yaml", "/../p.yaml")] == [200, 404, 404]
    assert status("/", Host="altro.invalid") == 403


def test_only_the_edited_member_is_recalculated(source, monkeypatch):
    builder, calculated, calculate = building.Builder(source), [], building.calculate_member
    builder.page()
    monkeypatch.setattr(
        building, "calculate_member", lambda each: calculated.append(each.name) or calculate(each)
    )
    save(source, "151 kN")
    source.write_text("# una riga in più\n" + source.read_text("utf-8"), encoding="utf-8")
    assert builder.page() == building.Builder(source).page()
    assert calculated == ["T2", "T1", "T2"]


def test_a_page_one_save_behind_is_sent_only_what_changed(source):
    builder = building.Builder(source)
    with PreviewServer(0) as server:
        server.publish(builder.page())
        version = re.findall(rb'data-version="(\w+)"', server.page_other_than(""))[0].decode()
        save(source, "151 kN")
        server.publish(builder.page())
        abridged, whole = (server.page_other_than(each) for each in (version, "older"))
    marks = (b'id="elemento-1"', b"@font-face", b'id="elemento-2"')
    assert [mark in abridged for mark in marks] == [False, False, True]
    assert all(mark in whole for mark in marks)


def test_a_fault_of_ours_shows_in_the_page(source, monkeypatch):
    monkeypatch.setattr(building, "calculate_member", lambda _: {}["chiave"])
    assert "errore interno" in building.Builder(source).page()


@pytest.mark.skipif(not CHROMIUM, reason="needs Chromium on the PATH")
def test_in_the_browser(server, source):
    with sync_playwright() as playwright:
        quiet = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]
        page = playwright.chromium.launch(executable_path=CHROMIUM, args=quiet).new_page()
        expect.set_options(timeout=30_000)
        page.goto(server.url)
        expect(page.locator("#riepilogo")).to_be_in_viewport()
        expect(page.locator(".cover .kind")).not_to_be_in_viewport()
        first, second = (page.locator(f".sidebar a[href='#elemento-{each}']") for each in (1, 2))
        expect(second).to_contain_text(re.compile(r"T2.*[✓○]\sverificato"))
        expect(page.locator(".sidebar .non_verificato")).to_have_count(0)
        page.evaluate("scrollTo(0, 3000)")

        save(source, "<b>molti</b> kN")
        expect(page.locator("#errori")).to_contain_text("«<b>molti</b> kN» non è un numero")

        save(source, "400 kN")
        expect(page.locator(".conclusion.non_verificato")).to_contain_text("400 kN")
        expect(page.locator("#errori")).to_have_count(0)
        assert page.evaluate("scrollY") == 3000
        expect(second).to_contain_text("non verificato")
        expect(page.locator(".sidebar .unmet:has(.non_verificato)")).to_contain_text("aglio")
        first.click()
        expect(page.locator("#elemento-1")).to_be_in_viewport()

        page.locator(".conclusion.non_verificato a[title^='V_Rd =']").first.click()
        expect(page.locator(":target")).to_contain_text("Resistenza a taglio")

        page.check("#filtro")
        expect(page.locator(".conclusion.verificato")).to_be_hidden()
        expect(page.locator(".conclusion.non_verificato")).to_be_visible()
        chapter = page.locator("section:has(> #elemento-1)")
        for status, is_shown in (("verificato", False), ("verificato_in_parte", True)):
            chapter.evaluate("(section, status) => section.className = status", status)
            expect(chapter).to_be_visible(visible=is_shown)


@pytest.mark.parametrize(("platform", "reuses"), [("linux", True), ("win32", False)])
def test_a_second_preview_cannot_take_the_port(monkeypatch, platform, reuses):
    monkeypatch.setattr(sys, "platform", platform)  # on Windows, SO_REUSEADDR shares a live port
    with PreviewServer(0) as first:
        assert bool(first.socket.getsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR)) is reuses
        with pytest.raises(OSError):
            PreviewServer(first.server_port)


def test_errors_show_over_a_template_without_end_tags(source, tmp_path):
    (tmp_path / "report.html").write_text("<p>{{ document.kind }}")
    builder = building.Builder(source, templates=tmp_path)
    builder.page()
    save(source, shear="molto")
    with PreviewServer(0) as server:
        server.publish(builder.page())
        page = server.page_other_than("").decode()
    assert "non è aggiornata" in page and "<script" in page
