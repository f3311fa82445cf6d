formatVersion: 1
title: The MCS queue lock
family: mutex
mayUse: atomics
demands: [first-come-first-served, local-spinning]
