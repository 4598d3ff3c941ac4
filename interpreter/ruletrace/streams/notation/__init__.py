"""How prices, numbers, dates, times and instruments are spelled."""
