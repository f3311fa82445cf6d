formatVersion: 1
title: An exchanger
topic: Synchronizers
family: base
model: program
mayUse: monitors
allow: [java.util.concurrent.Semaphore]
# No call can return alone, so there are no examples.
points: {functional: 0, explore: 95, stress: 0, contention: 0}
skip: {contention: "every exchange waits for a second thread, so a timed run would measure the scheduler"}
driver:
  file: SwapDriver.java
  methods: [exchange]
  names: {exchange: [swap, rendezvous]}
operations:
  exchange: {parameters: [number]}
  exchangeSameItem: {shown: "exchange(the same item)"}
  checkWhoWaits: {shown: "[looks who is waiting]"}
checks:
  safety:
    promise: calls swap their items in pairs, no access races, and no two threads are left waiting
    # Among more than two threads each calls once, or the last one could be left with no partner.
    scenarios:
      - threads: [exchange(1), exchange(2)]
      - threads: [exchange(1) exchange(2) exchange(3), exchange(4) exchange(5) exchange(6)]
      - threads: ["2x{exchangeSameItem}", "2x{exchangeSameItem}"]
      - threads: [exchange(1), exchange(2), exchange(3), 1@checkWhoWaits exchange(4)]
      - {threads: [exchange(1), exchange(2), exchange(3), exchange(4)], budget: 50_000}
      - threads: [exchange(1), exchange(2), exchange(3), exchange(4), exchange(5), exchange(6)]
        sample: true
        budget: 15_000
