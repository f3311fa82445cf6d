formatVersion: 1
title: A bounded buffer from transactions
topic: Message passing and transactions
family: buffer
mayUse: nothing
budgetFactor: 0.3
demands: [blocks]
hints:
  data-race: "bodies run side by side, and only refs are protected; is all that changes kept in a Stm.Ref?"
checks:
  blocks:
    property: stops-spinning
    promise: a call that has to wait does so with retry, and not in a loop of its own
    scenarios:
      - {new: [1], threads: [take]}
      - {new: [1], threads: [put(_) put(_)]}
