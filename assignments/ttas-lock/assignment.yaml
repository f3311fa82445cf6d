formatVersion: 1
title: A test-and-test-and-set lock
family: mutex
mayUse: atomics
demands: [read-only-spinning]
