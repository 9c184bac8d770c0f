/** The entry of the workbook bundle, which takes longer to load than most models take to solve. Reach it through `#workbook-platform`. */
export { CFB, read, SSF, utils } from '@e965/xlsx';
export { unzipSync } from 'fflate';
