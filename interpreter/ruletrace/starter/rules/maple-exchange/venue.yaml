format: 2
title: Maple Exchange
