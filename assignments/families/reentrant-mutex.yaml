family: mutex
specification: ReentrantMutex
examples:
  the owner may lock again: {calls: "lock lock lock unlock unlock unlock 1:lock 1:unlock"}
  the lock is held until the last unlock: {calls: "lock lock unlock 1:lock"}
  deep nesting is counted in full: {calls: "300x{lock} 299x{unlock} 1:lock"}
  a free lock cannot be unlocked: {calls: "unlock 1:unlock lock unlock unlock 1:lock 1:unlock"}
  only the owner can unlock: {calls: "lock 1:unlock unlock 1:lock unlock 1:unlock"}
  a refused unlock changes nothing: {calls: "lock lock 1:unlock 1:unlock unlock 1:lock"}
sequences:
  calls: lock unlock
checks:
  safety:
    scenarios:
      - threads: [lock unlock, lock unlock]
      - threads: [lock lock unlock unlock, lock lock unlock unlock]
      - threads: ["2x{lock unlock}", "2x{lock unlock}"]
      - threads: [lock unlock unlock, unlock lock unlock]
      - threads: [lock unlock, lock unlock, lock unlock]
      - threads: [lock lock unlock unlock, lock unlock, unlock]
      - threads: ["2x{lock lock unlock unlock}", "lock 2x{lock unlock} unlock lock unlock"]
      - {threads: [lock lock unlock unlock, "2x{lock unlock}", "2x{lock unlock}"], budget: 60_000}
      - threads: [lock unlock, lock unlock, lock unlock, lock unlock]
      - {threads: ["3x{lock lock unlock unlock}", "3x{lock lock unlock unlock}", "3x{lock unlock}", "3x{lock unlock}"], sample: true}
stress:
  - threads: [lock lock unlock unlock, lock unlock]
workload:
  rounds: [lock lock unlock unlock]
