format: 2
title: NYSE American Equities
