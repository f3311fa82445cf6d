formatVersion: 1
title: A test-and-set lock
family: mutex
mayUse: atomics
