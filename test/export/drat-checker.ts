// A DRAT checker from the format's definition. It imports nothing, so it shares no fault with the engine.

const clausesOf = (text: string) =>
  text
    .split("\n")
    .filter((line) => line.trim() !== "" && !/^[cp]/.test(line))
    .map((line) => {
      const numbers = line.replace(/^d/, "").trim().split(/\s+/).map(Number);
      if (numbers.pop() !== 0 || numbers.some((number) => !number)) throw new Error(`not a clause: ${line}`);
      return { deleted: line[0] === "d", literals: [...new Set(numbers)] };
    });

/** Whether unit propagation finds a conflict once the clause is assumed false. */
function propagatesToConflict(clauses: number[][], clause: number[]) {
  const falsified = new Set(clause);
  if (clause.some((literal) => falsified.has(-literal))) return true;
  for (let changed = true; changed; ) {
    changed = false;
    for (const other of clauses) {
      const left = other.filter((literal) => !falsified.has(literal));
      if (left.length === 0) return true;
      if (left.length > 1 || falsified.has(-left[0])) continue;
      falsified.add(-left[0]);
      changed = true;
    }
  }
  return false;
}

function isRedundant(clauses: number[][], clause: number[]) {
  if (propagatesToConflict(clauses, clause)) return true;
  const [pivot] = clause;
  return (
    clause.length > 0 &&
    clauses
      .filter((other) => other.includes(-pivot))
      .every((other) => propagatesToConflict(clauses, [...clause, ...other.filter((it) => it !== -pivot)]))
  );
}

export function refutes(dimacs: string, drat: string) {
  const clauses = clausesOf(dimacs).map(({ literals }) => literals);
  for (const { deleted, literals } of clausesOf(drat)) {
    if (deleted) {
      const index = clauses.findIndex((it) => it.toSorted().join() === literals.toSorted().join());
      if (index >= 0) clauses.splice(index, 1);
    } else if (!isRedundant(clauses, literals)) return false;
    else if (literals.length === 0) return true;
    else clauses.push(literals);
  }
  return false;
}
