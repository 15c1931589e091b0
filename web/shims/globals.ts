// exceljs, iconv-lite and mdb-reader take these for granted.
export { Buffer } from 'buffer';
export { default as process } from 'process';
