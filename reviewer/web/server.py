"""Serves the page to this computer alone."""

import os
from socketserver import TCPServer, ThreadingMixIn
from typing import Any
from wsgiref.simple_server import WSGIRequestHandler, WSGIServer, make_server

from flask import Flask

from reviewer.base.problems import Place, refusal

HOST = "127.0.0.1"


class _Server(ThreadingMixIn, WSGIServer):
    daemon_threads = True
    allow_reuse_address = os.name != "nt"  # there it would let two programs share a port

    def server_bind(self) -> None:
        TCPServer.server_bind(self)  # HTTPServer's own would look this computer's name up on the network
        self.server_name, self.server_port = HOST, self.server_address[1]
        self.setup_environ()


class _Quiet(WSGIRequestHandler):
    def log_message(self, format: str, *args: Any) -> None:
        pass


def listen(app: Flask, port: int) -> WSGIServer:
    """Raises InputError."""
    try:
        return make_server(HOST, port, app, _Server, _Quiet)
    except OSError as error:
        message = (
            f"Port {port} is busy or not allowed ({error.strerror}). Choose another with --port, or --port 0 for any."
        )
        raise refusal(Place("pump-review serve"), message) from None
