// Holds a host's results against its expected failures, which must account for every failure and have none to spare.
import { EXPECTED_FAILURES } from './expected-failures.js';

/** `results` are `{ title, error }`. Prints a verdict, and fails the process if the host does not pass. */
export function judge(host, results) {
  const expected = EXPECTED_FAILURES.filter(({ hosts }) => hosts.split(' ').includes(host)).flatMap(
    ({ tests }) => tests,
  );
  const failures = results.filter(({ error }) => error);
  const problems = [
    ...failures
      .filter(({ title }) => !expected.some((part) => title.includes(part)))
      .map(({ title, error }) => `${title}: ${error}`),
    ...expected
      .filter((part) => !failures.some(({ title }) => title.includes(part)))
      .map((part) => `expected to fail, and did not: ${part}`),
    ...(results.length ? [] : ['no test ran']),
  ];
  for (const problem of problems) console.log(`  ${problem}`);
  console.log(`${host}: ${results.length - failures.length} of ${results.length} pass; ${problems.length} unexpected`);
  if (problems.length) process.exitCode = 1;
}
