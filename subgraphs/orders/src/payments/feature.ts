import type { OrdersService } from '../settings.ts';
import { builtInProviders } from './built-in.ts';
import { connectToStripe, stripeProvider } from './stripe.ts';

export type Payments = Awaited<ReturnType<typeof paymentsFeature>>;

export async function paymentsFeature({ service }: { service: OrdersService }) {
  const providers = builtInProviders(service);
  const stripe = await connectToStripe(service);
  if (stripe) providers.set('stripe', stripeProvider(service, stripe));
  return { providers, stripe };
}
