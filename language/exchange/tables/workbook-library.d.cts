export function workbookLibrary(): typeof import('@e965/xlsx');
