format: 2
title: A stock exchange with five invented rules
extends: {venue: american-equities, rulebook: bundled}
