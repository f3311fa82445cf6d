formatVersion: 1
title: A ticket lock
family: mutex
mayUse: atomics
demands: [first-come-first-served]
