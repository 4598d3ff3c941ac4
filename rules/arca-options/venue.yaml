format: 1
title: NYSE Arca Options
