# Ranks that share nothing but messages. The driver starts them, with the communicator in the folder messages.
family: base
topic: Message passing and transactions
model: parallel
mayUse: nothing
supplied: messages
points: {explore: 80, stress: 0, contention: 0}
skip: {contention: "the network is simulated, and its time is counted on a logical clock"}
hints:
  data-race: "ranks share nothing but messages, and a message orders no memory access; is a static field written?"
checks:
  safety:
    promise: every rank returns the right result, in whichever order messages arrive, and ranks share no memory
