format: 2
title: NYSE American Equities
tape_code: A
