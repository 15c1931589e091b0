/** The part of a row of the catalogue, `MSysObjects`, that tells of a link. */
export type CatalogueRow = Partial<Record<'Name' | 'Type' | 'Database' | 'Connect' | 'ForeignName', unknown>>;

const [ODBC_LINK, FILE_LINK] = [4, 6];

/** Where a linked table's records are. Undefined for any other entry. */
export function sourceOfLink({ Type, Database, Connect, ForeignName }: CatalogueRow): string | undefined {
  if (Type !== FILE_LINK && Type !== ODBC_LINK) return undefined;
  const connection = String(Connect ?? '');
  // The rest of a connection string may hold a password.
  const setting = (key: string): string | undefined => new RegExp(`(?:^|;)${key}=([^;]+)`, 'i').exec(connection)?.[1];
  if (Type === ODBC_LINK) return setting('DATABASE') ?? setting('DSN') ?? 'a database server';
  const path = String(Database || setting('DATABASE') || 'another file');
  // To Access, a folder of text files is a database, and rooms.csv is its table rooms#csv.
  return /^Text;/i.test(connection) ? `${path}\\${String(ForeignName).replace(/#(\w+)$/, '.$1')}` : path;
}
