"""The work behind the Look and wording pages, apart from the web.

`child` runs `decoding` and a template's preview in a process with limits, `svg` checks a drawing,
`stored_files` keeps what was uploaded, and `catalogue` lists the phrases that can be reworded.
"""
