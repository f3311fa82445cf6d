# A thread decides once, so there are no long sequences, closing calls or timed runs.
family: base
topic: Consensus
model: object
specification: Consensus
constructor: {takesThreads: true, optional: true}
points: {explore: 75, contention: 0}
operations:
  decide: {parameters: [item], returns: item, names: [propose, agree, consensus, choose]}
examples:
  a thread alone decides its own value: {calls: decide(7)}
  the last thread decides its own value if it is alone: {calls: "1:decide(7)"}
  a later thread adopts the decision: {calls: "decide(5) 1:decide(3)"}
  any thread can be the first: {calls: "1:decide(3) decide(5)"}
checks:
  safety:
    scenarios:
      - threads: [decide(_), decide(_)]
      - threads: [decide(_), decide(_), decide(_)]
      - threads: [decide(1|2), decide(1|2), decide(1|2)]
      - threads: [decide(_), decide(_), decide(_), decide(_)]
      - {threads: [decide(_), decide(_), decide(_), decide(_), decide(_), decide(_)], sample: true, budget: 10_000}
  wait-free:
    property: wait-free
    promise: decide ends within a bounded number of its own steps, whatever other threads do
    scenarios:
      - threads: [decide(_), decide(_)]
      - threads: [decide(_), decide(_), decide(_)]
stress:
  - threads: [decide(1), decide(2)]
