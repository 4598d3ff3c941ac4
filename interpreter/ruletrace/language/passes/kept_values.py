"""Has the value of a costly definition kept on its series, strategy or complex order, for as long as it lasts."""

from functools import cache

from msgspec.structs import replace

from ruletrace.language.ir.nodes import Function, Tree
from ruletrace.language.ir.survey import Survey
from ruletrace.language.ir.walker import each_function
from ruletrace.language.lexicon import Lasts
from ruletrace.language.passes.inliner import sizes
from ruletrace.language.passes.trail import citing

# With fewer nodes, working a value out is as quick as looking it up.
_LEAST_TO_KEEP = 70


def kept(tree: Tree) -> Tree:
    lasts, cites = Survey(tree).lasts, citing(tree)
    keeps = {kind.name: kind.keeps for kind in tree.vocabulary.kinds}

    @cache
    def is_kept(function: Function) -> bool:
        if function.kind != "definition" or len(function.slots) != 1 or function.slots[0].type.optional:
            return False
        # Classes with the same terms share their keys, so a value must not name the class in hand.
        if {"class", "text"} & set(str(function.result).split()) or size(function.key) < _LEAST_TO_KEEP:
            return False
        return lasts(function.key) >= keeps.get(function.slots[0].type.name, Lasts.LONGER)

    def keep(function: Function) -> Function:
        if not is_kept(function):
            return function
        place = "current" if lasts(function.key) == Lasts.WITH_MARKET else "lasting"
        return replace(function, kept_in=place, cites=cites(function))

    size = sizes(tree, is_kept)
    return each_function(tree, keep)
