"""A small mail server on a spare loopback port, which is down until it is started."""

import socketserver
import threading
from email import message_from_bytes

from tests.support.site import spare_port


class MailServer:
    def __init__(self):
        self.port, self.received, self._server = spare_port(), [], None
        self.reply_to_recipient = "250 OK"

    def start(self):
        self._server = socketserver.ThreadingTCPServer(("127.0.0.1", self.port), _Conversation)
        self._server.mailbox = self
        threading.Thread(target=self._server.serve_forever, args=[0.01], daemon=True).start()

    def stop(self):
        if self._server:
            self._server.shutdown()
            self._server.server_close()

    def recipients(self):
        return sorted(message["To"] for message in self.received)


class _Conversation(socketserver.StreamRequestHandler):
    timeout = 30

    def handle(self):
        mailbox = self.server.mailbox
        self._say("220 Ready")
        while (verb := self.rfile.readline()[:4].upper()) not in (b"QUIT", b""):
            if verb == b"DATA":
                self._say("354 Go on")
                content = b""
                while (line := self.rfile.readline()) not in (b".\r\n", b""):
                    content += line
                mailbox.received.append(message_from_bytes(content))
            self._say(mailbox.reply_to_recipient if verb == b"RCPT" else "250 OK")
        self._say("221 Goodbye")

    def _say(self, reply):
        self.wfile.write(f"{reply}\r\n".encode())
