// Reads cases as JSON from standard input, and writes what the board makes of each. test_judge.py runs it.
import { readFileSync } from "node:fs";
import { withTaskAt } from "../../../asalbp/ui/rebalance/board/arrange.js";
import { Judge } from "../../../asalbp/ui/rebalance/board/judge.js";
import { keyFigures, objection } from "../../../asalbp/ui/rebalance/board/words.js";

const answers = JSON.parse(readFileSync(0, "utf8")).map(({ facts, line, held, step }) => {
  const judge = new Judge(facts);
  const trial = judge.trial(line, held);
  const moves = line.stations.map((_, station) => {
    const outcome = trial({ station, step });
    const reasons = outcome.faults.map((fault) => objection(judge, fault, held));
    return { ...outcome, reasons, line: withTaskAt(line, held, outcome) };
  });
  const works = line.stations.map((station) => judge.work(station));
  return { faults: judge.faults(line), works, figures: Object.fromEntries(keyFigures(judge, line)), moves };
});
process.stdout.write(JSON.stringify(answers));
