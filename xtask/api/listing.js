// A listing has a line for each thing that a program may rely on, so an API is compatible when it
// still has every line. Where an addition would break programs, one line names the whole set.

const TARGET = / @(\w+)$/;

/**
 * One listing, in which a line that not every target has ends in its target's name.
 *
 * @param {Record<string, string[]>} targets
 */
export function mergeTargets(targets) {
  const sets = Object.values(targets).map((lines) => new Set(lines));
  const merged = Object.entries(targets).flatMap(([target, lines]) =>
    lines.map((line) => (sets.every((set) => set.has(line)) ? line : `${line} @${target}`)),
  );
  return [...new Set(merged)].sort();
}

/**
 * @param {string[]} before
 * @param {string[]} now
 */
export function compare(before, now) {
  const [old, current] = [new Set(before), new Set(now)];
  return {
    lost: before.filter((line) => !current.has(line) && !current.has(line.replace(TARGET, ''))),
    added: now.filter((line) => !old.has(line)),
    count: before.length,
  };
}

/**
 * @param {string} name
 * @param {ReturnType<typeof compare>} changes
 */
export function describe(name, { lost, added, count }) {
  if (lost.length === 0) return `${name}: all ${count} lines hold, and ${added.length} are new`;
  /** @param {string} line */
  const subject = (line) => line.split(' ')[0];
  const replacements = added.filter((line) => lost.some((it) => subject(it) === subject(line)));
  const lines = [...lost.map((line) => `- ${line}`), ...replacements.map((line) => `+ ${line}`)];
  lines.sort((a, b) => subject(a.slice(2)).localeCompare(subject(b.slice(2))));
  return `${name}: a program written for the last release may rely on what is marked -\n${lines.join('\n')}
Restore it, or see "Compatibility" in docs/contributing.md.`;
}
