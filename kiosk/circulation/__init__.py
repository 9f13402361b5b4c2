"""The rules of a visit, in plain Python: no Qt, no sockets and no threads.

Events go in to the `Desk`, and an immutable `View` comes out. Slow work is
handed to workers, and comes back as another event.
"""
