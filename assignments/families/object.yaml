# For an assignment that brings its own operations and specification. Its scenarios choose among "any"
# of the calls under sequences.calls; stress scenarios and a workload are made up from the same calls.
family: base
model: object
checks:
  safety:
    scenarios:
      - {setup: ["", any], threads: [any, any], after: any}
      - {setup: ["", any], threads: [any, any any], after: any}
      - {setup: ["", any], threads: [any any, any any], after: any}
      - {setup: ["", any], threads: [any, any, any], after: any}
      - {threads: ["4x{any}", "4x{any}", "4x{any}"], after: any, sample: true}
  lock-free:
    property: lock-free
    promise: some call always finishes, wherever the other threads are paused
    scenarios:
      - {setup: ["", any], threads: [any, any any]}
  wait-free:
    property: wait-free
    promise: every call ends within a bounded number of its own steps, whatever other threads do
    scenarios:
      - {setup: ["", any], threads: [any, any]}
      - {threads: [any, any], repeat: true}
