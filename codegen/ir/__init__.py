"""The intermediate representation (IR): a small typed language between schemas and source code.

Lowering turns a schema into IR functions. Printers and the interpreter consume them, and know
nothing about Kaitai or UAT.
"""
