import assert from 'node:assert/strict';

export function assertNear(actual, expected) {
  const near = actual.length === expected.length && actual.every((number, i) => Math.abs(number - expected[i]) <= 0.25);
  assert.ok(near, `[${actual}] is not within 0.25 of [${expected}]`);
}
