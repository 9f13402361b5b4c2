"""A screen reader's end of the accessibility bus. It runs in the system's Python, for GObject.

Each line of input is a question in JSON, and gets one line in answer: `null` asks for the kiosk's
tree, and `[NUMBER, ACTION]` acts on a node of the last tree. The answer is `null` if the kiosk is
not on the bus yet, or if a node went away meanwhile.
"""

import json
import sys

import gi

gi.require_version("Atspi", "2.0")
from gi.repository import Atspi, GLib  # noqa: E402

PATIENCE_MILLISECONDS = 30_000


def children_of(node):
    children = [node.get_child_at_index(index) for index in range(node.get_child_count())]
    if None in children:
        raise LookupError
    return children


def describe(node, numbered):
    states = [state.value_nick for state in node.get_state_set().get_states()]
    if "defunct" in states:
        raise LookupError
    numbered.append(node)
    has_text = "Text" in node.get_interfaces()
    return {
        "number": len(numbered) - 1,
        "role": node.get_role_name(),
        "name": node.get_name(),
        "description": node.get_description(),
        "text": Atspi.Text.get_text(node, 0, -1) if has_text else "",
        "states": states,
        "children": [describe(child, numbered) for child in children_of(node)],
    }


def read_tree(numbered):
    numbered.clear()
    (application,) = children_of(Atspi.get_desktop(0))
    (window,) = children_of(application)
    return describe(window, numbered)


def act(node, action):
    names = [node.get_action_name(index) for index in range(node.get_n_actions())]
    return node.do_action(names.index(action))


def serve():
    # With no main loop, the library keeps no cache: every answer comes from the kiosk.
    Atspi.set_timeout(PATIENCE_MILLISECONDS, PATIENCE_MILLISECONDS)
    numbered = []
    for question in map(json.loads, sys.stdin):
        try:
            answer = act(numbered[question[0]], question[1]) if question else read_tree(numbered)
        except (GLib.Error, LookupError, ValueError):
            answer = None
        print(json.dumps(answer), flush=True)


if __name__ == "__main__":
    serve()
