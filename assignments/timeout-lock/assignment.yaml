formatVersion: 1
title: A queue lock with a time limit
family: base
topic: Locks
model: program
mayUse: atomics
driver:
  file: TimedLockDriver.java
  methods: [tryLock, unlock]
  names: {tryLock: [tryAcquire, lock, acquire], unlock: [release]}
constructor: {takesThreads: true}
points: {explore: 75, stress: 0}
skip: {stress: whether a call may give up depends on the clock}
operations:
  lock: {shown: "tryLock(1, DAYS)"}
  lockAtOnce: {shown: "tryLock(0, SECONDS)"}
  unlock: {}
  tryForNanos: {parameters: [number], shown: "tryLock({1}, NANOSECONDS) [and unlock() if true]"}
  tryForMillis: {parameters: [number], shown: "tryLock({1}, MILLISECONDS) [and unlock() if true]"}
  tryForMinutes: {parameters: [number], shown: "tryLock({1}, MINUTES) [and unlock() if true]"}
  letMinutesPass: {parameters: [number], shown: "[sleeps for {1} minutes]"}
  signal: {shown: "[lets the other thread go on]"}
  awaitSignal: {shown: "[waits for the other thread]"}
  lockAndUnlock: {shown: "tryLock(1, DAYS) and unlock()"}
demands: [gives-up, in-order]
examples:
  a thread alone gets the lock again and again: {calls: lock unlock lock unlock lock unlock}
  threads can take turns: {calls: "lock unlock 1:lock 1:unlock lock unlock"}
  a free lock needs no time: {calls: "lockAtOnce unlock 1:lockAtOnce 1:unlock lockAtOnce unlock"}
  a waiter gives up when its time is over: {calls: "lock 1:tryForMillis(20) 1:tryForNanos(0) unlock"}
  a thread that gave up can come back: {calls: "lock 1:tryForMillis(1) unlock 1:lock 1:unlock lock unlock"}
checks:
  # Spinning alone does not use up minutes on the explorer's clock. So letMinutesPass decides when
  # such a limit ends, and the search tries every moment. A nanosecond is over at the first look.
  safety:
    promise: one thread holds the lock at a time, a waiter that gives up blocks nobody, and no access races
    scenarios:
      - threads: [lock unlock, lock unlock]
      - threads: ["2x{lock unlock}", "2x{lock unlock}"]
      - {threads: [lock unlock, lock unlock, lock unlock], budget: 15_000}
      - threads: [lock unlock, tryForMinutes(9)]
      # A waiter that gives up keeps nobody out, and lets nobody in too soon.
      - {threads: [lock unlock, tryForNanos(1)], after: lock}
      - {threads: [lock letMinutesPass(10) unlock, tryForMinutes(9) lock unlock], after: lock}
      - {threads: [lock unlock, tryForNanos(1), lock unlock], after: lock}
      - {threads: [lock letMinutesPass(10) unlock, tryForMinutes(9), lock unlock], after: lock}
      - {threads: [lock letMinutesPass(10) unlock, tryForMinutes(9), tryForMinutes(9)], after: lock}
      - {threads: [lock letMinutesPass(10) unlock, tryForMinutes(9) lock unlock, lock unlock], after: lock}
      - {threads: [lock letMinutesPass(10) unlock, tryForMinutes(9), tryForMinutes(9), lock unlock], after: lock}
      - threads: ["3x{lock letMinutesPass(10) unlock}", "3x{tryForMinutes(9)}", "3x{tryForNanos(1) lock unlock}", "3x{tryForMinutes(9)}"]
        after: lock
        sample: true
        budget: 20_000
  gives-up:
    promise: a waiter returns false once its time is over, though the lock stays held
    scenarios:
      - threads: [lock, tryForNanos(1) tryForNanos(0)]
      - {threads: [lock, tryForNanos(1) tryForNanos(1), tryForNanos(1)], budget: 10_000}
      # The holder stays until thread 1 has given up, with a patient waiter before or behind it.
      - {threads: [lock awaitSignal unlock, tryForNanos(1) signal, lock unlock], budget: 15_000}
  in-order:
    property: first-come-first-served
    focus: [lock]
    rivals: [lock]
    promise: those who do not give up enter in the order in which they began to wait
    scenarios:
      - {threads: ["2x{lock unlock}", lock unlock], budget: 10_000}
      - {threads: [lock 3@unlock, 1@lock unlock, 2@lock unlock], budget: 10_000}
      # The waiter ahead gives up, and those behind it keep their places.
      - {threads: [lock 4@letMinutesPass(10) 5@unlock, 1@tryForMinutes(9), 2@lock unlock, 3@lock unlock], budget: 15_000}
workload:
  rounds: [lockAndUnlock]
