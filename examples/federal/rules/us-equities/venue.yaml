format: 2
title: A US stock exchange under the federal rules
extends: {venue: american-equities, rulebook: bundled}
