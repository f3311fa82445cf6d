# A transfer to the same account is tried only with enough funds: without them, either answer is fair.
family: base
topic: Synchronizers
model: object
specification: Accounts
constructor: {parameters: [accounts, initialBalance]}
operations:
  transfer: {parameters: [number, number, number], returns: boolean, names: [transferMoney, transferFunds, move, send, pay]}
  balance: {parameters: [number], returns: number, names: [getBalance, balanceOf, getAccountBalance, get]}
examples:
  every account starts with the initial balance: {new: [3, 10], calls: balance(0..2)}
  money moves both ways: {new: [2, 10], calls: "transfer(0,1,3) balance(0..1) transfer(1,0,5) balance(0..1)"}
  an account can be emptied: {new: [2, 10], calls: "transfer(0,1,10) balance(0..1)"}
  nothing moves when funds are short: {new: [2, 10], calls: "transfer(0,1,11) balance(0..1) transfer(1,0,1)"}
  a transfer to the same account changes nothing: {new: [2, 10], calls: "transfer(1,1,4) balance(0..1)"}
sequences:
  new: [[3, 10], [5, 4]]
  calls: "transfer(0,1|2,1|4|9) transfer(1,0|2,1|4|9) transfer(2,0|1,1|4|9) 3x{balance(0..2)}"
checks:
  safety:
    scenarios:
      - {new: [2, 5], threads: ["transfer(0,1,3)", "transfer(0,1,3)|transfer(1,0,3|7)"], after: balance(0..1)}
      - {new: [2, 5], threads: ["transfer(0,1,3)|transfer(1,0,3)", balance(0..1) balance(0..1)]}
      - {new: [2, 5], threads: ["transfer(0,0,2)", "transfer(0,1,3)|transfer(1,0,3)|balance(0)"], after: balance(0..1)}
      - {new: [3, 5], threads: ["transfer(0,1,3|7)|transfer(1,0,3)", "transfer(0|1,2,3|7)|transfer(2,0|1,3) balance(0..2)"], after: balance(0..2)}
      - {new: [3, 5], threads: ["transfer(0,1,3)", "transfer(1,2,3|7)", "transfer(2,0,3)"], after: balance(0..2)}
      - {new: [3, 5], threads: ["transfer(1,0,3)", "transfer(2,1,3)", "transfer(0,2,3)"], after: balance(0..2)}
      - new: [4, 5]
        threads: ["3x{transfer(0,1..3,2|4)|balance(1)}", "3x{transfer(1..3,0,2|4)|balance(0)}", "3x{transfer(1,2|3,3)|transfer(3,1|2,3)|balance(2..3)}"]
        after: balance(0..3)
        sample: true
  disjoint-accounts:
    property: overlap
    promise: transfers on disjoint accounts do not wait for each other
    scenarios:
      - {new: [4, 5], threads: ["transfer(0,1,3) transfer(0,1,3)", "transfer(2,3,3) transfer(3,2,9)"]}
      - {new: [4, 5], threads: ["transfer(3,0,3)", "transfer(2,1,3)"]}
      - {new: [4, 5], threads: ["transfer(0,2,3)", "transfer(3,1,3)"]}
stress:
  - {new: [2, 5], threads: ["transfer(0,1,3) balance(1)", "transfer(1,0,7) balance(0)"], after: balance(0..1)}
  - {new: [3, 5], threads: ["transfer(0,1,3)", "transfer(0,2,3) balance(1)"], after: balance(0..2)}
workload:
  new: [4, 100]
  rounds:
    - "transfer(0,1,1) balance(1) transfer(1,0,1)"
    - "transfer(2,3,1) balance(3) transfer(3,2,1)"
    - "transfer(1,2,1) balance(2) transfer(2,1,1)"
