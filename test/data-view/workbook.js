// Builds small xlsx files, for the cases that a spreadsheet program would not write on request.

const deflate = async (bytes) =>
  new Uint8Array(
    await new Response(new Blob([bytes]).stream().pipeThrough(new CompressionStream('deflate-raw'))).arrayBuffer(),
  );

/** Little-endian fields, each `[value, bytes]`. */
const fields = (...list) =>
  Uint8Array.from(
    list.flatMap(([value, bytes]) => Array.from({ length: bytes }, (_, at) => Math.floor(value / 256 ** at) % 256)),
  );

/** @param declaredSize The unpacked size to claim for every file, in place of the true one. */
export async function zipOf(files, { declaredSize, isStored = false } = {}) {
  const [body, directory] = [[], []];
  for (const [path, text] of Object.entries(files)) {
    const [name, bytes] = [path, text].map((each) => new TextEncoder().encode(each));
    const packed = isStored ? bytes : await deflate(bytes);
    const shared = fields(
      [20, 2],
      [0, 2],
      [isStored ? 0 : 8, 2],
      [0, 8],
      [packed.length, 4],
      [declaredSize ?? bytes.length, 4],
      [name.length, 2],
      [0, 2],
    );
    directory.push(fields([0x02014b50, 4], [20, 2]), shared, fields([0, 10], [new Blob(body).size, 4]), name);
    body.push(fields([0x04034b50, 4]), shared, name, packed);
  }
  const count = Object.keys(files).length;
  const end = fields(
    [0x06054b50, 4],
    [0, 4],
    [count, 2],
    [count, 2],
    [new Blob(directory).size, 4],
    [new Blob(body).size, 4],
    [0, 2],
  );
  return new Blob([...body, ...directory, end]);
}

/** A workbook of one sheet, from the XML of its rows. */
export function workbookOf(rows, { strings = '', formats = [], properties = '', ...options } = {}) {
  const codes = formats.map((code, index) => `<numFmt numFmtId="${200 + index}" formatCode="${code}"/>`).join('');
  const styles = formats.map((_, index) => `<xf numFmtId="${200 + index}"/>`).join('');
  return zipOf(
    {
      'xl/workbook.xml': `<workbook><workbookPr ${properties}/><sheets><sheet name="One" sheetId="1" r:id="a"/></sheets></workbook>`,
      'xl/_rels/workbook.xml.rels': '<Relationships><Relationship Id="a" Target="worksheets/one.xml"/></Relationships>',
      'xl/styles.xml': `<styleSheet><numFmts>${codes}</numFmts><cellXfs><xf numFmtId="0"/>${styles}</cellXfs></styleSheet>`,
      'xl/sharedStrings.xml': `<sst>${strings}</sst>`,
      'xl/worksheets/one.xml': `<worksheet><sheetData>${rows}</sheetData></worksheet>`,
    },
    options,
  );
}
