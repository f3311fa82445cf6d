family: base
topic: Locks
model: exclusion
specification: Mutex
constructor: {takesThreads: true, optional: true}
operations:
  lock:
    names: [acquire, requestCS, enter, enterCS, enterCriticalSection, enterRegion, acquireLock, getLock, entry, preProtocol]
    releasedBy: unlock
  unlock:
    names: [release, releaseCS, exit, leave, exitCS, leaveCS, exitCriticalSection, leaveCriticalSection, leaveRegion, releaseLock, postProtocol]
examples:
  a thread alone gets the lock again and again: {calls: lock unlock lock unlock lock unlock}
  the last thread gets the lock though no other ever asked: {calls: "1:lock 1:unlock 1:lock 1:unlock"}
  threads can take turns: {calls: "lock unlock 1:lock 1:unlock lock unlock 1:lock 1:unlock"}
checks:
  safety:
    mostThreads: 8
    scenarios:
      - threads: [lock unlock, lock unlock]
      - threads: ["2x{lock unlock}", "2x{lock unlock}"]
      - threads: [lock unlock, lock unlock, lock unlock]
      - threads: ["4x{lock unlock}", "3x{lock unlock}"]
      - {threads: ["2x{lock unlock}", "2x{lock unlock}", "2x{lock unlock}"], budget: 80_000}
      - {threads: [lock unlock, lock unlock, lock unlock, lock unlock], budget: 50_000}
      - {threads: ["8x{lock unlock}", "8x{lock unlock}"], sample: true, budget: 10_000}
      - {threads: ["3x{lock unlock}", "3x{lock unlock}", "3x{lock unlock}", "3x{lock unlock}", "3x{lock unlock}"], sample: true}
  starvation-free:
    property: starvation-free
    promise: every thread that asks for the lock gets it in the end
    scenarios:
      # The set-up makes counters large, and large numbers are compared only by their order.
      - {setup: "30x{lock unlock}", threads: [lock unlock, lock unlock], repeat: true}
      - {setup: "30x{lock unlock}", threads: [lock unlock, lock unlock, lock unlock], repeat: true, budget: 80_000}
  first-come-first-served:
    property: first-come-first-served
    promise: a thread that is already waiting enters before one that asks later
    scenarios:
      - threads: ["2x{lock unlock}", "2x{lock unlock}"]
      - threads: [lock unlock, lock unlock, lock unlock]
      - threads: ["2x{lock unlock}", "2x{lock unlock}", "2x{lock unlock}"]
      - threads: [lock unlock, lock unlock, lock unlock, lock unlock]
  local-spinning:
    property: local-spinning
    promise: no two waiters spin on one location
    scenarios:
      - threads: [lock unlock, lock unlock, lock unlock]
      - threads: ["2x{lock unlock}", lock unlock, lock unlock, lock unlock]
  read-only-spinning:
    property: read-only-spinning
    promise: a waiter only reads for as long as the lock stays held
    scenarios:
      - threads: ["3x{lock unlock}", "2x{lock unlock}"]
  backs-off:
    property: backoff
    promise: a thread pauses after a lost attempt, for longer as it keeps losing
    scenarios:
      - threads: [lock unlock, "8x{lock unlock}"]
  few-steps:
    property: sublinear
    measure: shared-accesses
    promise: a thread that runs alone takes O(log n) steps in a lock for n threads
    scenarios:
      - {population: 4, threads: [lock unlock]}
      - {population: 64, threads: [lock unlock]}
stress:
  - threads: [lock unlock, lock unlock]
workload:
  rounds: [lock unlock]
