import type { Feature } from '@souk/kit';
import { createAdministration, type AdministrationNeeds } from './administration.ts';
import { administrationResolvers } from './resolvers.ts';

export const administrationFeature = (needs: AdministrationNeeds): Feature => ({
  resolvers: administrationResolvers(createAdministration(needs)),
});
