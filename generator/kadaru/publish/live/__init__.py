"""The preview of `kadaru serve`.

An edit is shown from a *draft*: the site in memory, of which only the page that the browser asks
for is made. A full build follows in another process, and takes over once it is done.
"""
