const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
/** 1 January 1980 at midnight, the first time that a zip can hold. */
const FIXED_TIME = 0x0021_0000;

/** exceljs stamps every entry with the clock. This sets them all, in place, to one time. */
export function fixZipTimes(zip: Buffer): Buffer {
  const end = zip.lastIndexOf(END_OF_DIRECTORY);
  let entry = zip.readUInt32LE(end + 16);
  for (let left = zip.readUInt16LE(end + 10); left > 0; left--) {
    zip.writeUInt32LE(FIXED_TIME, entry + 12);
    zip.writeUInt32LE(FIXED_TIME, zip.readUInt32LE(entry + 42) + 10);
    entry += 46 + zip.readUInt16LE(entry + 28) + zip.readUInt16LE(entry + 30) + zip.readUInt16LE(entry + 32);
  }
  return zip;
}
