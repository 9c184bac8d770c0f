/** `#workbook-platform` in a web worker. */
import type * as Platform from '../../language/exchange/tables/workbook-platform';
import { loadBundle } from '../worker/web-port';

/** The global that the workbook bundle defines. */
declare const rotorWorkbook: ReturnType<typeof Platform.workbookLibrary> | undefined;

export const workbookLibrary: typeof Platform.workbookLibrary = () => {
  if (typeof rotorWorkbook === 'undefined') loadBundle('workbook');
  return rotorWorkbook!;
};

/** A browser cannot stop synchronous code from within its thread. The limits on size still hold. */
export const withinSeconds: typeof Platform.withinSeconds = (_seconds, work) => work();
