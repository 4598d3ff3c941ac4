format: 2
title: NYSE American Equities
tape_code: A
rules:
  7.31E: Orders, and the Discretionary Pegged Order
  7.36E: Ranking of orders at one price
  7.37E: Trading and routing
