formatVersion: 1
title: An atomic register from regular registers
topic: Registers and snapshots
family: base
model: object
specification: Register
mayUse: nothing
driver:
  file: RegisterRolesDriver.java
  methods: [read, write]
  names: {read: [get], write: [set]}
constructor: {parameters: [readers]}
operations:
  write: {parameters: [number]}
  read: {returns: number}
demands: [wait-free]
points: {explore: 80, stress: 0, contention: 0}
skip:
  stress: the supplied registers are simulated, so real threads show nothing new
  contention: the supplied registers are simulated, so their speed means nothing
examples:
  every reader sees the initial value: {new: [2], calls: "1:read 2:read"}
  a read returns the last value written: {new: [1], calls: "write(5) 1:read 1:read write(7) write(6) 1:read"}
  values go up and down and come back: {new: [2], calls: "write(9) 1:read write(0) 2:read 1:read write(9) 2:read write(1) 1:read"}
  many readers and writes: {new: [5], calls: "write(2) 5:read write(300..3) 1:read 2:read 3:read 4:read 5:read"}
checks:
  # Thread 0 is the writer, and thread 1 is reader 0.
  safety:
    scenarios:
      - {new: [1], threads: [write(2) write(1|2|3), "3x{read}"]}
      - {new: [2], setup: ["", write(3)], threads: [write(2), read read, read read]}
      - {new: [2], threads: [write(3) write(1|2), read read, read], budget: 25_000}
      - {new: [2], threads: [write(3) write(2), read, read read], budget: 15_000}
      - {new: [3], threads: [write(2), read, read, read], budget: 50_000}
      - {new: [3], threads: [write(4) write(2) write(3), "3x{read}", "3x{read}", "3x{read}"], sample: true, budget: 20_000}
  wait-free:
    property: wait-free
    promise: every call ends within a bounded number of its own steps, whatever other threads do
    scenarios:
      - {new: [2], threads: [write(2), read, read], budget: 8_000}
      # After so many writes, stamps count only by their order, and a cycle can show.
      - {new: [1], setup: "30x{write(2)}", threads: [write(3) write(2), read], repeat: true, budget: 8_000}
      - {new: [2], setup: "30x{write(2)}", threads: [write(3) write(2), read, read], repeat: true, budget: 12_000}
