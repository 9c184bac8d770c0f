/** `#workbook-platform` on Node. Only CommonJS can load a module late and synchronously. */
/* eslint-disable @typescript-eslint/no-require-imports */
exports.workbookLibrary = () => require('../../language/exchange/tables/workbook-library');

// A context's timeout is the only way to stop synchronous code.
exports.withinSeconds = (seconds, work) => require('node:vm').runInNewContext('work()', { work }, { timeout: seconds * 1000 });
