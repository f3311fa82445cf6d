formatVersion: 1
title: A Hoare monitor
topic: Synchronizers
family: base
model: program
mayUse: monitors
allow: [java.util.concurrent.Semaphore]
points: {explore: 80, stress: 0, contention: 0}
skip: {contention: "the contract fixes who runs next, so a timed run would measure the scheduler"}
driver:
  file: TokenMonitorDriver.java
  methods: [enter, leave, await, signal]
  names: {enter: [lock, acquire], leave: [exit, unlock, release], await: [waitOn, condWait], signal: [condSignal]}
  tuning: [conditions]
constructor: {parameters: [conditions]}
operations:
  enter: {}
  leave: {}
  addAndSignal: {parameters: [number], shown: "signal({1}) [after adding a token]"}
  takeOrAwait: {parameters: [number], shown: "await({1}) [unless there is a token to take]"}
examples:
  the monitor can be entered again once it is left: {new: [1], calls: "enter leave 1:enter 1:leave enter leave"}
  a signal with no waiter does nothing: {new: [2], calls: "enter addAndSignal(0..1) leave 1:enter 1:leave"}
checks:
  safety:
    promise: one thread is inside at a time, a signal hands over to a waiter, and signallers go before newcomers
    scenarios:
      - {new: [1], threads: [enter leave enter leave, enter leave]}
      - {new: [1], threads: [enter takeOrAwait(0) leave, enter addAndSignal(0) leave]}
      # A signal that found no waiter is not kept for a later wait.
      - {new: [1], threads: ["enter addAndSignal(0) 2x{takeOrAwait(0)} leave", enter addAndSignal(0) leave]}
      - {new: [1], threads: ["enter 2x{takeOrAwait(0)} leave enter leave", "enter 3x{addAndSignal(0)} leave"]}
      - {new: [1], threads: [enter takeOrAwait(0) leave, enter addAndSignal(0) leave, enter leave]}
      # The woken thread waits again while its signaller and a newcomer are both outside.
      - {new: [1], threads: ["enter 2x{takeOrAwait(0)} leave", "enter 2x{addAndSignal(0)} leave", enter leave]}
      - new: [1]
        threads: [enter takeOrAwait(0) leave, enter takeOrAwait(0) leave, "2x{enter addAndSignal(0) leave}"]
      - new: [2]
        threads: [enter takeOrAwait(0) leave, enter takeOrAwait(1) leave, enter addAndSignal(1) addAndSignal(0) leave]
      # The woken thread signals in its turn, so two signallers wait at once.
      - new: [2]
        threads:
          - enter takeOrAwait(1) leave enter leave
          - enter takeOrAwait(0) addAndSignal(1) leave
          - enter addAndSignal(0) leave
      - new: [2]
        threads:
          - enter takeOrAwait(0) addAndSignal(1) takeOrAwait(0) leave
          - enter addAndSignal(0) takeOrAwait(1) addAndSignal(0) leave enter leave
      - new: [3]
        threads:
          - "2x{enter takeOrAwait(2) leave}"
          - enter takeOrAwait(0) addAndSignal(2) leave
          - enter takeOrAwait(0) addAndSignal(2) leave
          - "2x{enter addAndSignal(0) leave}"
          - "2x{enter leave}"
        sample: true
        budget: 15_000
