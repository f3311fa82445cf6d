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
stress:
  - threads: [lock unlock, lock unlock]
workload:
  rounds: [lock unlock]
