"""What the tests' own servers have in common."""

import ssl
from socketserver import ThreadingTCPServer
from threading import Thread

import trustme


class Listener(ThreadingTCPServer):
    """A server on a free port of loopback, for as long as it is entered."""

    daemon_threads = True

    def __init__(self, handler):
        super().__init__(("127.0.0.1", 0), handler)
        self.port = self.server_address[1]

    def __enter__(self):
        Thread(target=self.serve_forever, args=(0.01,), daemon=True).start()
        return self

    def __exit__(self, *exception):
        self.shutdown()
        self.server_close()


def tls_for(name, ca_file):
    """A server's TLS context, signed by a new authority whose certificate goes to `ca_file`."""
    authority, context = trustme.CA(), ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    authority.cert_pem.write_to_path(ca_file)
    authority.issue_cert(name).configure_cert(context)
    return context
