test('the first measurement needs no module and no file', () => {
  jest.resetModules();
  const read = jest.spyOn(jest.requireActual('node:fs'), 'readFileSync').mockReturnValue('<svg/>');
  document.body.innerHTML = '<svg><text font-family="Arial" font-size="20">Hamburg</text></svg>';
  const length = document.querySelector('text').getComputedTextLength();
  const reads = read.mock.calls.length;
  read.mockRestore();
  expect([Math.round(length), reads]).toEqual([82, 0]);
});
