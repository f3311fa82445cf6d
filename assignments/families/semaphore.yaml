family: base
topic: Synchronizers
model: exclusion
specification: Permits
constructor: {parameters: [permits]}
operations:
  acquire:
    names: [P, down, s_wait, semWait, await, take, lock, acquirePermit, decrement]
    releasedBy: release
  release:
    names: [V, up, signal, s_signal, semSignal, post, semPost, give, unlock, releasePermit, increment]
examples:
  a permit can be taken again once it is back: {new: [1], calls: acquire release acquire release}
  every permit can be taken: {new: [3], calls: "acquire 1:acquire 2:acquire release 1:release 2:release"}
checks:
  safety:
    scenarios:
      - {new: [1], threads: [acquire release, acquire release]}
      - {new: [1], threads: ["2x{acquire release}", "2x{acquire release}"]}
      - {new: [1], threads: [acquire release, acquire release, acquire release]}
      - {new: [2], threads: [acquire release, acquire release, acquire release]}
      - {new: [2], threads: [acquire release, acquire release, acquire release, acquire release]}
      # Two threads keep their permits, so a waiter that is not woken stays asleep.
      - {new: [2], threads: [acquire release, acquire release, acquire, acquire]}
      - {new: [2], threads: ["2x{acquire release}", "2x{acquire release}", "2x{acquire release}"]}
      - {new: [3], threads: ["2x{acquire release}", "2x{acquire release}", "2x{acquire release}", "2x{acquire release}", "2x{acquire release}", "2x{acquire release}"], sample: true}
  all-permits-usable:
    property: admits
    promise: all permits can be held at once
    scenarios:
      - {new: [2], threads: [acquire, acquire]}
      - {new: [3], threads: [acquire release acquire, acquire, acquire]}
stress:
  - {new: [1], threads: [acquire release, acquire release]}
workload:
  new: [1]
  rounds: [acquire release]
