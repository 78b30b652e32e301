import { MongoClient, type MongoClientOptions } from 'mongodb';
import { StartupError } from '../service/settings.ts';

const OLDEST_WIRE_VERSION = 21; // MongoDB 7.0

/** Connects, and checks that the server has what Souk relies on: transactions and change streams. */
export async function connectToMongo(uri: string, options: MongoClientOptions = {}): Promise<MongoClient> {
  let client: MongoClient | undefined;
  try {
    client = new MongoClient(uri, {
      writeConcern: { w: 'majority', journal: true },
      serverSelectionTimeoutMS: 5000,
      ignoreUndefined: true,
      ...options,
    });
    const hello = await client.db('admin').command({ hello: 1 });
    if (!hello.setName && hello.msg !== 'isdbgrid') {
      throw new StartupError(
        'MONGODB_URI is not a replica set, which transactions need. Start mongod with --replSet rs0, then run rs.initiate() once in mongosh.',
      );
    }
    if (hello.maxWireVersion < OLDEST_WIRE_VERSION)
      throw new StartupError('MONGODB_URI must be MongoDB 7.0 or later.');
    return client;
  } catch (error) {
    await client?.close();
    if (error instanceof StartupError) throw error;
    throw new StartupError(`MONGODB_URI cannot be reached: ${(error as Error).message.split('\n')[0]}`);
  }
}
