format: 1
title: Maple Exchange
