format: 2
title: NYSE American Options
rules:
  900.3NY: Orders and instructions on the legacy platform
  900.3NYP: Orders and instructions on Pillar, with the limits on complex orders and crosses
  900NY: Which rules govern a class that trades on Pillar
  935NY: Exposing an agency order before trading with it as principal
  952NYP: The auction that opens or reopens a series on Pillar
  960NY: Price increments
  964NY: Priority and trading in a single series on the legacy platform
  964NYP: Priority and trading in a single series on Pillar
  980NY: Complex orders and their auction on the legacy platform
  980NYP: Complex orders on Pillar, with their opening, auction and price checks
