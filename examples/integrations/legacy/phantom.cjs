/* global phantom */
var page = require('webpage').create();
page.viewportSize = { width: 1024, height: 768 };
page.onConsoleMessage = page.onError = function (message) {
  console.log(message);
};
page.open('file://' + require('system').args[1]);
setInterval(function () {
  if (page.evaluate('function () { return window.status; }') === 'done') phantom.exit();
}, 50);
