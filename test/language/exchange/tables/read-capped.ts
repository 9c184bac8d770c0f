/** Reads each file named on the command line, and prints what came of it. The limits' test runs this with little memory. */
import { createRequire } from 'node:module';
import { readCoefficientTable } from '../../../../language/exchange/tables/coefficient-table';
import { readBytes } from '../../../../extension/node/read';

const outcomes = process.argv.slice(2).map(path => {
  try {
    return `${readCoefficientTable(readBytes(path), 'file').speeds.length} speeds`;
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
});
const workbookLibrary = Object.keys(createRequire(import.meta.url).cache).some(path => path.includes('xlsx'));
console.log(JSON.stringify({ outcomes, workbookLibrary, megabytes: process.resourceUsage().maxRSS / 1024 }));
