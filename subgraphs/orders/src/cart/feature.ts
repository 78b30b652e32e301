import type { Database, DeletedUser } from '@souk/kit';
import { emailsOf } from '../buyer.ts';
import { createCarts, type CartNeeds } from './carts.ts';
import { renameTurns } from './migrations.ts';
import { customerCartId } from './ownership.ts';
import { cartResolvers } from './resolvers.ts';
import { cartIndexes, createCartStore } from './store.ts';

export type CartFeature = ReturnType<typeof cartFeature>;

export function cartFeature(needs: CartNeeds & { database: Database }) {
  const store = createCartStore(needs.database, needs.service.settings.SOUK_CART_SECONDS);
  return {
    store,
    indexes: cartIndexes,
    migrations: [{ to: 3, run: renameTurns }],
    resolvers: cartResolvers(createCarts(store, needs)),
    erase: (user: DeletedUser) =>
      store.removeAllOf({ id: user.userId, cartId: customerCartId(user.userId), emails: emailsOf(user) }),
  };
}
