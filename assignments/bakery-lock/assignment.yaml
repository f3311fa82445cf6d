formatVersion: 1
title: Lamport's Bakery lock
family: mutex
mayUse: registers
demands: [first-come-first-served]
