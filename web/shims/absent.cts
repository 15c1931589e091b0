/** Stands for the parts of Node that exceljs asks for, and that src/sheets/streamed-book.ts does without. */
module.exports = (): void => {};
