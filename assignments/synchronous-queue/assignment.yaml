formatVersion: 1
title: A synchronous queue
topic: Synchronizers
family: base
model: program
mayUse: monitors
allow: [java.util.concurrent.Semaphore]
# No call can return alone, so there are no examples.
points: {functional: 0, explore: 95, stress: 0, contention: 0}
skip: {contention: "every hand-over waits for a second thread, so a timed run would measure the scheduler"}
driver:
  file: HandOverDriver.java
  methods: [put, take]
  names: {put: [enq, enqueue, send, add, offer, insert, push], take: [deq, dequeue, receive, get, remove, poll, pop]}
operations:
  put: {parameters: [number]}
  take: {}
  putSameItem: {shown: "put(the same item)"}
  takeSameItem: {shown: "take()"}
  checkWhoWaits: {shown: "[looks who is waiting]"}
checks:
  safety:
    promise: each item passes from one put to one take while both are under way, and no partners are left waiting
    scenarios:
      - threads: [put(1), take]
      - threads: [put(1) put(2) put(3), take take take]
      - threads: [put(1) take, take put(2)]
      - threads: [putSameItem takeSameItem, takeSameItem putSameItem]
      - threads: [put(1), put(2), take take]
      - threads: [put(1) put(2), take, take]
      - threads: [put(1), put(2), take 1@checkWhoWaits take]
      - threads: [put(1) 1@checkWhoWaits put(2), take, take]
      - threads: [put(1), put(2), take, take]
      - {threads: [put(1), put(2), put(3), take take take], budget: 15_000}
      - {threads: [put(1) put(2) put(3), take, take, take], budget: 15_000}
      - threads: [put(1) put(2), put(3) put(4), put(5) put(6), take take, take take, take take]
        sample: true
        budget: 10_000
