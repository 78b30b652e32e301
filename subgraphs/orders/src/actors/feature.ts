import { perRequest, type Feature, type Peer } from '@souk/kit';
import DataLoader from 'dataloader';
import { ActorNames } from '../generated/users.ts';
import { actorResolvers } from './resolvers.ts';

/** Orders store only an actor's id, so a member of staff who is deleted leaves no name to erase. */
export function actorsFeature({ users }: { users: Peer }): Feature {
  const namesOf = async (ids: readonly string[]) =>
    (await users.request(ActorNames, { ids: [...ids] })).actorNames;
  return { resolvers: actorResolvers(perRequest(() => new DataLoader(namesOf))) };
}
