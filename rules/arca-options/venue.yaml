format: 2
title: NYSE Arca Options
rules:
  6-O: Which rules govern a class that trades on Pillar
  6.41P-O: Price checks against the stock's last trade
  6.62P-O: Orders and instructions
  6.72-O: Price increments
  6.76P-O: Priority and trading in a single series
