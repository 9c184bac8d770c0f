/** The library takes longer to load than most models take to solve. Only CommonJS can load it late and synchronously. */
// eslint-disable-next-line @typescript-eslint/no-require-imports
exports.workbookLibrary = () => require('@e965/xlsx');
