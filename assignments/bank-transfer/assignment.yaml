formatVersion: 1
title: Transfers between bank accounts
family: bank
mayUse: monitors
demands: [disjoint-accounts]
