"""Reads the layout that snapshots share: a heading, and indented lines under it."""


def sections(lines):
    """Each heading's lines, without their indent."""
    found = {}
    for line in lines:
        if line.startswith(" "):
            found[next(reversed(found))].append(line.strip())
        else:
            found[line] = []
    return found
