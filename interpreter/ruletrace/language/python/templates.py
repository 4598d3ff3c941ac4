"""The Python for each operation and effect. `E` is the host, `S` the settings, `T` the trail and `O` the observer.

`{all}` stands for every operand, and `{it}` for a new name.
"""

OPERATIONS = {
    **{sign: f"({{0}} {sign} {{1}})" for sign in ("+", "-", "*", "<", "<=", ">", ">=", "!=")},
    **dict.fromkeys(("=", "is"), "({0} == {1})"),
    "/": "divide({0}, {1})",
    "times": "times({0}, {1})",
    "minus": "(-{0})",
    "not": "(not {0})",
    "greater": "max({0}, {1})",
    "lesser": "min({0}, {1})",
    "ordinal": "{0}.toordinal()",
    "rejected": "{0}.rejected",
    "depth": "len(T)",
    # Lists.
    "list": "[{all}]",
    "tuple": "({all},)",
    "count": "len({0})",
    "listed": "list({0})",
    "joined": "joined({0}, {1})",
    "by key": "by_key({0})",
    "same": "same(E, {0}, {1})",
    "sum so far": "(None if {0} is None or {1} is None else {0} + {1})",
    "highest so far": "({1} if {1} is not None and ({0} is None or {1} > {0}) else {0})",
    "lowest so far": "({1} if {1} is not None and ({0} is None or {1} < {0}) else {0})",
    # Work.
    "counted": "counted(E, {0}, {1})",
    "counted if long": "({it} if len({it} := {0}) <= {2} else counted(E, {it}, {1}))",
    "metered": "metered(E, {0}, {1})",
    "metered if long": "({it} if len({it} := {0}) <= {2} else metered(E, {it}, {1}))",
    "metered if present": "(({it} := {0}) and metered(E, {it}, {1}))",
    # Recording.
    "worked out": "O.ended(O.began({0}), {1})",
    "seen": "seen({all})",
    "tested": "tested(O, {all})",
    "consulted": "S[O.consulted({0}) or {0}]",
    "recalled": "(O.applied({0}, ()) or {1})",
    # Arithmetic in place. Anything but a whole result of a modest size is left to the helper, which limits its growth.
    "greater in place": "({1} if {1} > {0} else {0})",
    "lesser in place": "({1} if {1} < {0} else {0})",
    "/ in place": "({0} // {1} if not {0} % {1} and -(1 << 62) < {0} < 1 << 62 else divide({0}, {1}))",
    "rounded down": "({0} // {1} * {1})",
    "quotient rounded down": "(({0} // ({1} * {2}) if {1} >= 1 else divide({0}, {1}) // {2}) * {2})",
}

FOLDS = {
    "each": "[{}]",
    "first": "next(({}), None)",
    "any": "any({})",
    "every": "all({})",
    "all": "flattened({})",
    "sum": "sum([{}])",
    "optional sum": "total([{}])",
    "highest": "highest([{}])",
    "lowest": "lowest([{}])",
}

EFFECTS = {
    "enter": "T.append({0})",
    "cite": "if {0} not in T: T.append({0})",
    "leave": "T.pop()",
    "fail": "raise Misuse({0})",
    "break": "break",
    "append": "{0}.append({1})",
    "extend": "extend({0}, {1})",
    "work": "E.work_left -= {0}; E.work_left < 0 and E.work(0)",
    "defer": "E.defer({all})",
    "applied": "O.applied({all})",
    "noted": "O.noted({all})",
    "took effect": "O.took_effect({all})",
}
