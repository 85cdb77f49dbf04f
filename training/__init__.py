"""Trains the networks of `kadaru.engine.picture` on pictures drawn from the bundled lists.

`forms` gives placed wedges, a `scribe` shifts them about, a copyist's `hand` turns them into pen
lines, `scenes` adds neighbours and `damage` on a `sheet`, and `camera` photographs it. `fit` trains
the `networks` on the result, and `export` writes the weights. Lengths are in heights of a sign.
"""
