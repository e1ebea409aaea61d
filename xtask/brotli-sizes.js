// Prints the size of each named file after brotli at its best quality, one to a line.

import { readFileSync } from 'node:fs';
import { brotliCompressSync, constants } from 'node:zlib';

const params = { [constants.BROTLI_PARAM_QUALITY]: 11 };
for (const file of process.argv.slice(2)) {
  console.log(String(brotliCompressSync(readFileSync(file), { params }).length));
}
