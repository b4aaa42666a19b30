"""What a county's ages say about it: who lives in group quarters, and at what ages people move.

Arrays have the axes (county, sex, age), with males first. The counties are those of one state.
"""
