test('nothing is installed where there is no DOM', () => {
  expect(typeof SVGMatrix).toBe('undefined');
});
