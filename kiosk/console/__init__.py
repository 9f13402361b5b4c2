"""The console: web pages, served over HTTPS, from which staff run the kiosk.

It is a process of its own, which `kiosk.supervisor` starts. It reads the journal directly, as the
commands do, and asks the running kiosk for everything else. `guard.py` decides who may see what,
and `pages/` has a module for each page. It may use every package but `cli` and `demo`.
"""
