formatVersion: 1
title: An array-based queue lock
family: mutex
mayUse: atomics
demands: [first-come-first-served, local-spinning]
