/** A mocha reporter that calls back with `{ title, error }` for each test. It also runs in old engines. */
export function collector(done) {
  return function Collector(runner) {
    const results = [];
    runner.on('pass', (test) => results.push({ title: test.fullTitle() }));
    runner.on('fail', (test, error) =>
      results.push({ title: test.fullTitle(), error: String(error.message || error) }),
    );
    runner.on('end', () => done(results));
  };
}
