// Serves one of the two schemas beside it: node main.js <notes|labels> <file with the kit's types added>
import { anyone, newId, openDatabase, owner, runService, serveSubgraph, signedIn, staff } from '@souk/kit';
import { pathToFileURL } from 'node:url';

const [name, schemaFile] = process.argv.slice(2);

function notes({ db }) {
  const find = (collection) => (reference) => db.collection(collection).findOne({ id: reference.id });
  async function add(collection, document) {
    await db.collection(collection).insertOne(document);
    return document;
  }
  const resolvers = {
    Mutation: {
      addNote: (_, { text }, { viewer }) =>
        add('notes', { id: newId('note'), text, author: { id: viewer.id }, createdAt: new Date(0) }),
      addBoard: (_, { title }) => add('boards', { id: newId('board'), title }),
    },
    Note: { __resolveReference: find('notes'), updatedAt: (note) => note.createdAt },
    Board: { __resolveReference: find('boards') },
  };
  return {
    features: [{ indexes: { notes: [], boards: [] }, resolvers }],
    permissions: {
      Mutation: { '*': signedIn },
      Note: { __resolveReference: owner((note) => note.author.id), '*': anyone },
      Sticker: { '*': anyone },
      Board: { '*': anyone },
      User: { '*': anyone },
    },
  };
}

const label = ({ id }) => `Label of ${id}`;
const labels = () => ({
  features: [{ resolvers: { Note: { label }, Board: { label } } }],
  permissions: { Note: { '*': anyone }, Board: { __resolveReference: staff, '*': anyone } },
});

await runService({ name, defaultPort: 4005, settings: {} }, async (service) => {
  const database = await openDatabase(service);
  await serveSubgraph(service, {
    schemaFile: pathToFileURL(schemaFile),
    database,
    ...{ notes, labels }[name](database),
  });
});
