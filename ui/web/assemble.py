"""Puts the engine, the page's scripts and the lessons into one file.

    assemble.py NUMTRACE FOLDER

FOLDER has engine.js and engine.wasm, and gets numtrace.html and its notices. The lessons, the stepper and
their styles are taken from the native program's own HTML export, so the page cannot differ from it.
"""
import base64
import gzip
import hashlib
import html
import pathlib
import re
import subprocess
import sys

HERE = pathlib.Path(__file__).resolve().parent
WORKER_SCRIPTS = ["unpack.js", "worker/bigint.js", "worker/worker.js"]
LAST_SCRIPT = HERE / "page/screens.js"  # it starts the page; the others only define things
NOTICES = [("numtrace", HERE.parent.parent / "LICENSE"), ("Emscripten's runtime", HERE / "notices/emscripten"),
           ("musl, the C library", HERE / "notices/musl")]


def read(path):
    return (HERE / path).read_text(encoding="utf-8")


def pack(data):
    return base64.b64encode(gzip.compress(data, mtime=0)).decode()


def inside(tag, markup):
    """The contents of every such element of an export."""
    found = re.findall(rf"<{tag}\b[^>]*>\n?(.*?)</{tag}>", markup, re.DOTALL)
    if not found:
        sys.exit(f"assemble.py: the HTML export has no {tag} element any more.")
    return found


def as_script(text):
    if re.search(r"</script|<!--", text, re.IGNORECASE):
        sys.exit("assemble.py: a script holds '</script' or '<!--', which would end its element.")
    return text


def assemble(numtrace, folder):
    def run(*arguments):
        return subprocess.run([numtrace, *arguments], stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, check=True,
                              encoding="utf-8").stdout

    names = re.findall(r"^(\S+)  +(.+)$", run("lesson"), re.MULTILINE)
    lessons = [(name, title, run("lesson", name, "--format", "html")) for name, title in names]
    exports = [run("gcd", "4", "6", "--format", "html")] + [export for _, _, export in lessons]
    styles = list(dict.fromkeys(style for export in exports for style in inside("style", export)))
    styles = [style for style in styles if not any(style in other for other in styles if other != style)]
    scripts = [HERE / "unpack.js", *sorted(set(HERE.glob("page/*.js")) - {LAST_SCRIPT}), LAST_SCRIPT]
    script = as_script("".join(inside("script", exports[0]) + [read(path) for path in scripts]))
    notices = "\n\n".join(f"== {name} ==\n\n{read(path).strip()}" for name, path in NOTICES) + "\n"
    parts = {
        "digest": "sha256-" + base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
        "style": "".join(styles) + read("page/page.css"),
        "version": html.escape(run("--version").splitlines()[0]),
        "notices": html.escape(notices),
        "worker": as_script("\n".join(read(path) for path in [folder / "engine.js", *WORKER_SCRIPTS])),
        "program": pack((folder / "engine.wasm").read_bytes()),
        "script": script,
        "lessons": "\n".join(
            f'<script type="text/plain" data-lesson="{html.escape(name)}" data-title="{html.escape(title)}">'
            f'{pack(inside("main", export)[0].encode())}</script>' for name, title, export in lessons),
    }
    page = re.sub(r"@(\w+)@", lambda slot: parts[slot[1]], read("page/page.html"))
    (folder / "numtrace.html").write_text(page, encoding="utf-8")
    (folder / "numtrace.html.notices").write_text(notices, encoding="utf-8")


if __name__ == "__main__":
    assemble(sys.argv[1], pathlib.Path(sys.argv[2]).resolve())
