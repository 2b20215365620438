import { inferSchema, initParser } from 'udsv';

export const typedColumns = (text) => initParser(inferSchema(text)).typedCols(text);
