"""From a case that the solver has to a stream of events. Nothing here bears on a proof."""
