formatVersion: 1
title: A regular register from safe bits
topic: Registers and snapshots
family: base
model: program
mayUse: nothing
driver:
  file: RegularityDriver.java
  methods: [read, write]
  names: {read: [get], write: [set]}
  tuning: [values]
constructor: {parameters: [values]}
operations:
  write: {parameters: [number]}
  read: {returns: number}
demands: [wait-free]
points: {explore: 80, stress: 0, contention: 0}
skip:
  stress: the supplied registers are simulated, so real threads show nothing new
  contention: the supplied registers are simulated, so their speed means nothing
examples:
  the first value is 0: {new: [3], calls: "1:read 2:read"}
  a read returns the last value written: {new: [2], calls: "write(1) 1:read 1:read write(0) 1:read"}
  values go up and down: {new: [5], calls: "write(4) 1:read write(1) 2:read write(3) 1:read write(0) 2:read write(2) 1:read"}
  a value may be written again: {new: [3], calls: "write(0) 1:read write(2) write(2) 1:read write(1) write(2) 1:read"}
  many values: {new: [40], calls: "write(39) 1:read write(16..18) 1:read write(32) 1:read write(7) 1:read write(38) 1:read"}
checks:
  # Thread 0 is the writer.
  safety:
    scenarios:
      - {new: [2], setup: ["", write(1)], threads: [write(0..1), read]}
      - {new: [3], setup: ["", write(1), write(2), write(2..0)], threads: ["2x{write(0..2)}", read read]}
      - {new: [4], setup: ["", write(3), write(3..0), write(3..1)], threads: ["3x{write(0..3)}", read]}
      - {new: [6], setup: [write(5), write(5..0)], threads: ["2x{write(0..5)}", read], budget: 20_000}
      - {new: [3], setup: write(2), threads: ["2x{write(0..2)}", read, read], budget: 15_000}
  wait-free:
    property: wait-free
    promise: every call ends within a bounded number of its own steps, whatever other threads do
    scenarios:
      - {new: [3], threads: [write(0..2), read], repeat: true}
      - {new: [4], threads: [write(0..3), read], repeat: true, budget: 15_000}
