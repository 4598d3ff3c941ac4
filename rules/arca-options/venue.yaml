format: 2
title: NYSE Arca Options
