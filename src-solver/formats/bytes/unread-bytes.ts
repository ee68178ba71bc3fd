import { InputError } from '../../basics/errors';

/** What it is and the way out, by its first bytes in hexadecimal. */
const BINARY: [start: RegExp, refusal: string][] = [
  [/^d0cf11e0/, 'an old Excel file; save it as xlsx or CSV'],
  [/^425a683[1-9]314159/, 'packed with bzip2; unpack it first'],
  [/^fd377a58/, 'packed with xz; unpack it first'],
  [/^28b52ffd/, 'packed with zstd; unpack it first'],
  [/^377abcaf/, 'packed with 7-Zip; unpack it first'],
  [/^25504446/, 'a PDF document'],
  [
    /^(4344460[125]|89484446)/,
    'netCDF or HDF5, which is not read; save a PyPSA network with export_to_csv_folder, and other data as CSV',
  ],
  [/^5041523115/, 'Parquet, which is not read; save the table as CSV, or a map as GeoPackage'],
  [
    /^4d41544c414220(35|37)2e/,
    "MATLAB's .mat, which is not read; save a MATPOWER case with savecase as .m, and a matrix with writematrix",
  ],
  [/^800[2-5]/, 'a Python pickle, which is not read; save it as GraphML, or with pandapower as JSON'],
];

/** Before any bytes are taken for text. */
export function refuseUnreadBytes(bytes: Buffer): void {
  const refusal = BINARY.find(([start]) => start.test(bytes.toString('hex', 0, 16)))?.[1];
  if (refusal) throw new InputError(`this is ${refusal}`);
}
