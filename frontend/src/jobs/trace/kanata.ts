export interface Stage {
  name: string;
  from: number;
  to: number;
}

/** Its cycles count from the trace's first fetch. */
export interface Instruction {
  /** Its place in the order of fetch. */
  id: number;
  thread: number;
  /** The PC and the disassembly. */
  label: string;
  fetchedAt: number;
  leftAt: number;
  squashed: boolean;
  stages: Stage[];
  /** The ids of those whose results it read. */
  producers: number[];
}

/** Reads the commands of Kanata 0004 that Weft writes, and fails on a text that is cut short. */
export function parseKanata(text: string): Instruction[] {
  const [header, ...lines] = text.split("\n");
  if (header !== "Kanata\t0004") {
    throw new Error("The answer is not a Kanata trace.");
  }
  const all = new Map<number, Instruction>();
  const inFlight = new Set<number>();
  let cycle = 0;
  lines.forEach((line, at) => {
    const [command, first = "", second = "", third = ""] = line.split("\t");
    const id = Number(first);
    const named = () =>
      all.get(id) ?? fail(`Line ${at + 2} of the trace names an unknown instruction.`);
    switch (command) {
      case "C":
        cycle += Number(first);
        break;
      case "I":
        inFlight.add(id);
        all.set(id, {
          id,
          thread: Number(third),
          label: "",
          fetchedAt: cycle,
          leftAt: cycle,
          squashed: false,
          stages: [],
          producers: [],
        });
        break;
      case "L":
        named().label += third;
        break;
      case "S":
        endStage(named(), cycle);
        named().stages.push({ name: third, from: cycle, to: cycle });
        break;
      case "W":
        named().producers.push(Number(second));
        break;
      case "R":
        endStage(named(), cycle);
        Object.assign(named(), { leftAt: cycle, squashed: third === "1" });
        inFlight.delete(id);
    }
  });
  return inFlight.size === 0 ? [...all.values()] : fail("The trace is cut short.");
}

function endStage({ stages }: Instruction, cycle: number) {
  const last = stages.at(-1);
  if (last) {
    last.to = cycle;
  }
}

function fail(message: string): never {
  throw new Error(message);
}
