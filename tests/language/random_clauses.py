"""Well-typed clauses made at random from the vocabulary, and a day of events that gives them something to read."""

from importlib.resources import files

from bundled_words import GLOSSARY
from ruletrace.engine.declared_vocabulary import vocabulary_of
from ruletrace.language import runtime
from ruletrace.language.types import Kinds, list_of, named

VOCABULARY = vocabulary_of(GLOSSARY)
KINDS = Kinds({**dict.fromkeys(VOCABULARY.choices), **{kind.name: kind.parent for kind in VOCABULARY.kinds}})
# The clauses are in format 1, which has only the words that its prelude declares.
PRELUDE = (files("ruletrace.rulebook") / "prelude.logic").read_text()
TERMS = (*runtime.TERMS, *(term for term in VOCABULARY.terms if not term.declared or term.name in PRELUDE))
BOOLEAN, PRICE, QUANTITY, NUMBER = PLAIN = tuple(map(named, ("boolean", "price", "quantity", "number")))
LITERALS = {
    "boolean": ["yes", "no"],
    "price": ["$0", "$0.05", "$2", "$2.10", "(-$1)"],
    "quantity": ["0", "1", "3", "10"],
    "number": ["0.5", "2.5"],
    **VOCABULARY.choices,
}
THINGS = ("series", "single", "strategy", "eco", "leg", "order")

# Orders rest, trade, change and leave, so that a value which is kept too long goes stale.
MARKET = """\
# 1A(a)
remember seen of order: quantity = 0

on arrival of [order]
then check order
     if order is live:
       accept order
       if order is an eco:
         if order.strategy is new: create order.strategy
       review order
       if order is a single:
         only if afterwards order is filled or order is not fok:
           trade order with in_turn(order.qty, (each share(o, o.qty) for o in order.contra)) at order.price
           review order
       if order is live: rest order at order.price
       review order

on receipt of [instruction] for [order]
let replacement = instruction.replacement
then if replacement exists: replace order with replacement
     else: cancel order because "asked"
     review order

on update of [series]
for each order in class.orders
then review order

to check [order]

to review [order]

sequence check [order] = 2A, 1A

sequence review [order] = 1A, 2A
"""


class Drafter:
    """A scope is a list of pairs: an expression that is known to be present, and its type."""

    def __init__(self, random):
        self.random, self.names, self.defined = random, 0, []

    def rulebook(self):
        """The text of `Draft`."""
        random, texts = self.random, [MARKET]
        condition = random.choice(["class is pillar", "class is legacy", self.value(BOOLEAN, [], 2)])
        texts.append(f"# 3A(a)\nrules 2A apply when {condition}\n")
        for at in range(1, 7):
            kind, type, name = named(random.choice(THINGS)), random.choice(PLAIN), self.name()
            type = type.or_missing(type != BOOLEAN and random.random() < 0.3)
            scope = [(kind.name, kind)]
            texts.append(f"# 1A(b)({at})\ndefine {name} of {kind} = {self.value(type, scope, 3)}\n")
            if random.random() < 0.4:
                lines = f"when {self.value(BOOLEAN, scope, 2)}\nas {self.value(type, scope, 2)}"
                texts.append(f"# {random.choice('12')}A(c)({at})\noverride {name} of {kind} in 1A(b)({at})\n{lines}\n")
            self.defined.append((name, kind, type))
        for at in range(1, 7):
            texts.append(f"# {random.choice('12')}A(d)({at})\n{self.part()}\n")
        return "".join(texts)

    def name(self):
        self.names += 1
        return f"v{self.names}"

    def part(self):
        random = self.random
        step, kind = random.choice(["check", "review", "review"]), random.choice(["order", "single", "eco"])
        scope, lines = [("it", named(kind))], [f"to {step} [it: {kind}]"]
        for _ in range(random.randrange(3)):
            name, type = self.name(), random.choice(PLAIN)
            if (form := random.randrange(4)) == 0:
                lines.append(f"let {name} = {self.value(type, scope, 2)}")
                scope = [*scope, (name, type)]
            elif form == 1:
                source, item = self.items(scope, 1)
                lines.append(f"for each {name} in {source}")
                scope = [*scope, (name, item)]
            else:
                lines.append(f"when {self.value(BOOLEAN, scope, 2)}")
        first, *rest = self.block(scope, 2)
        if step == "check" and random.random() < 0.3:
            rest.append(f'if it is live and {self.value(BOOLEAN, scope, 1)}: reject it because "no"')
        return "\n".join([*lines, f"then {first}", *(f"     {line}" for line in rest)])

    def block(self, scope, depth):
        lines = []
        for _ in range(self.random.randint(1, 2)):
            form, name = self.random.randrange(0 if depth else 4, 8), self.name()
            if form == 0:
                lines += self.under(f"if {self.value(BOOLEAN, scope, 2)}", scope, depth)
                lines += self.under("else", scope, depth) if self.random.random() < 0.5 else []
            elif form == 1:
                source, item = self.items(scope, 1)
                lines += self.under(f"for each {name} in {source}", [*scope, (name, item)], depth)
            elif form == 2:
                lines += self.under("after 3ms", scope, depth)
            elif form == 3:
                lines += self.under(f"only if afterwards {self.value(BOOLEAN, scope, 1)}", scope, depth)
            elif form == 4:
                lines.append("set it.seen to (it.seen + 1)")
            else:
                type = self.random.choice(PLAIN)
                value = self.term(type, scope, 1, own=True) or self.value(type, scope, 2)
                lines += [f"let {name} = {value}", f'alert on it because "{{{name}}}"']
        return lines

    def under(self, opening, scope, depth):
        return [f"{opening}:", *(f"  {line}" for line in self.block(scope, depth - 1))]

    def things(self, scope):
        """What is in scope, and the things that one term leads to from there."""
        near = [(code, type) for code, type in scope if type.name in THINGS]
        further = [
            (f"{code}.{term.name}", term.result)
            for code, type in near
            for term in TERMS
            if len(term.parameters) == 1 and KINDS.fits(type, term.parameters[0])
            if term.result.name in THINGS and not term.result.optional
        ]
        return [*near, *further, ("class", named("class"))]

    def term(self, wanted, scope, depth, own=False):
        """A built-in or defined term that has that type, or None. It may be missing only if `wanted` may."""
        options = [] if own else [(term.name, term.parameters, term.result) for term in TERMS if term.parameters]
        options += [(name, (kind,), type) for name, kind, type in self.defined] * 8
        found = [
            (name, code, parameters[1:], result)
            for name, parameters, result in options
            if (own or KINDS.fits(result.present, wanted)) and all(one in PLAIN for one in parameters[1:])
            for code, type in self.things(scope)
            if KINDS.fits(type, parameters[0])
            for _ in range(1 if code == "class" else 6)
        ]
        if not found:
            return None
        name, code, others, result = self.random.choice(found)
        arguments = [code, *(self.value(other, scope, depth - 1) for other in others)]
        call = f"{name}({', '.join(arguments)})" if others else f"{code}.{name}"
        # A definition's value may turn out never to be missing, and `otherwise` would then be refused.
        if result.optional and not wanted.optional and not own:
            return f"((if yes then {call} else none) otherwise {self.value(wanted, scope, depth - 1)})"
        return call

    def items(self, scope, depth):
        kind = named(self.random.choice(["single", "leg", "order"]))
        if self.random.random() < 0.85 and (source := self.term(list_of(kind), scope, depth)):
            return source, kind
        return f"[{self.value(PRICE, scope, depth - 1)}, {self.value(PRICE, scope, depth - 1)}]", PRICE

    def value(self, wanted, scope, depth):
        random, type = self.random, wanted.present
        if depth <= 0 or random.random() < 0.15:
            known = [code for code, one in scope if one == type]
            term = self.term(wanted, scope, 0) if depth >= 0 and random.random() < 0.8 else None
            return term or random.choice([*known, *LITERALS[type.name]])

        def of(other, scope=scope):
            return self.value(other, scope, depth - 1)

        name = self.name()
        source, item = self.items(scope, depth - 1)
        inner, amount = [*scope, (name, item)], random.choice([PRICE, QUANTITY])

        def fallback(value):
            return f"(if yes then ({value}) else none) otherwise {of(wanted)}"

        def over():
            where = f" where {of(BOOLEAN, inner)}" if random.random() < 0.4 else ""
            key = f" sorted by {of(amount, inner)} descending" if random.random() < 0.2 else ""
            return f"{of(wanted, inner)} for {name} in {source}{where}{key}"

        forms = [
            lambda: f"if {of(BOOLEAN)} then {of(wanted)} else {of(wanted)}",
            lambda: f"(first {over()}) otherwise {of(wanted)}",
        ]
        if type == BOOLEAN:
            forms += [
                lambda: f"{of(amount)} {random.choice(['<', '<=', '>', '>='])} {of(amount)}",
                lambda: f"{of(amount.or_missing())} {random.choice(['=', '!='])} {of(amount.or_missing())}",
                lambda: f"{of(BOOLEAN)} {random.choice(['and', 'or', 'and not'])} {of(BOOLEAN)}",
                lambda: f"any {name} in {source} where {of(BOOLEAN, inner)}",
                lambda: f"every {name} in {source} has {of(BOOLEAN, inner)}",
                lambda: "{0} exists and {0} > $2".format(f"(first {of(PRICE, inner)} for {name} in {source})"),
                lambda: '"{{{}}}" = "{}"'.format(random.choice(self.things(scope))[0], random.choice(["XYZ", "A1"])),
            ]
        else:
            forms += [
                lambda: f"{of(wanted)} {random.choice('+-')} {of(wanted)}",
                lambda: f"{of(wanted)} * {of(QUANTITY)}",
                lambda: f"{random.choice(['greater', 'lesser'])} of {of(type)}, {of(type)}",
                lambda: f"sum of {over()}",
                lambda: fallback(f"{random.choice(['highest', 'lowest'])} of {over()}"),
                lambda: f"highest of [{of(wanted)}, {of(type.or_missing())}]",
            ]
        if type == PRICE:
            forms += [lambda: f"round_down({of(PRICE)} / 3, $0.05)", lambda: f"15% * {of(wanted)}"]
        if type == QUANTITY:
            forms += [lambda: f"count(each {over()})", lambda: f"count(all of [{of(type)}] for {name} in {source})"]
        if type == NUMBER:
            forms += [lambda: f"{of(NUMBER)} / {of(QUANTITY) if random.random() < 0.2 else 4}"]
        return f"({random.choice(forms)()})"
