format: 1
title: NYSE American Equities
