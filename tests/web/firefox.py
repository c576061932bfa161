"""Drives headless Firefox with its Marionette protocol."""
import json
import pathlib
import socket
import subprocess
import tempfile

from student import wait_until

PREFERENCES = {"marionette.port": 0,  # any free one, which it writes into its profile
               "network.dns.disabled": True, "network.captive-portal-service.enabled": False,
               "network.connectivity-service.enabled": False}
ELEMENT = "element-6066-11e4-a52e-4f735466cecf"  # WebDriver's key for one
ENTER, END = "\ue007", "\ue010"


class Firefox:
    def __init__(self):
        self.profile = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        folder = pathlib.Path(self.profile.name)
        (folder / "user.js").write_text("".join(f'user_pref("{name}", {json.dumps(value)});\n' for name, value in PREFERENCES.items()))
        self.process = subprocess.Popen(["firefox-esr", "--headless", "--marionette", "--no-remote", "--profile", folder],
                                        stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        try:
            port = folder / "MarionetteActivePort"
            wait_until(lambda: port.exists() and port.read_text(), "Firefox's port")
            with socket.create_connection(("127.0.0.1", int(port.read_text())), timeout=120) as connection:
                self.stream = connection.makefile("rwb")
            self.receive()
            self.call("NewSession")
        except BaseException:
            self.process.kill()
            raise

    def close(self):
        self.stream.close()
        self.process.terminate()
        self.process.wait(60)
        self.profile.cleanup()

    def receive(self):
        length = b"".join(iter(lambda: self.stream.read(1) or b":", b":"))
        return json.loads(self.stream.read(int(length)))

    def call(self, command, **parameters):
        message = json.dumps([0, 1, f"WebDriver:{command}", parameters]).encode()
        self.stream.write(b"%d:%s" % (len(message), message))
        self.stream.flush()
        _, _, error, result = self.receive()
        assert not error, error
        return result.get("value") if isinstance(result, dict) else result

    def text(self, selector):
        """What can be seen of it, without any spaces."""
        script = "const it = document.querySelector(arguments[0]); return it?.checkVisibility() ? it.innerText : ''"
        return "".join(self.call("ExecuteScript", args=[selector], script=script).split())

    def find(self, selector):
        return self.call("FindElement", using="css selector", value=selector)[ELEMENT]

    def click(self, selector):
        self.call("ElementClick", id=self.find(selector))

    def type(self, selector, text):
        self.call("ElementSendKeys", id=self.find(selector), text=text.replace("\n", ENTER))
