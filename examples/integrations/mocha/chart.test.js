import assert from 'node:assert/strict';

it('measures a bar', () => {
  document.body.innerHTML = '<svg width="200" height="100"><rect width="25%" height="10"/></svg>';
  const bar = document.querySelector('rect');
  assert.equal(bar.getBBox().width, 50);
  assert.ok(bar instanceof window.SVGRectElement);
});
