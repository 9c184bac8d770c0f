import { writeWhole } from '../node/write';
import { SCHEMA_FILE, schemaText } from './schema';

writeWhole(SCHEMA_FILE, schemaText(), { overwrite: true });
