import { continueAs } from '@souk/commerce';
import { payload, type RequestContext } from '@souk/kit';
import type { SignIn } from './sessions.ts';

/** An `AuthPayload`. What the operation selects under it is read as the one who just signed in. */
export const signInPayload = (context: RequestContext, signIn: () => Promise<SignIn>) =>
  payload(async () => {
    const { viewer, ...tokens } = await signIn();
    continueAs(context, viewer, tokens.accessToken);
    return tokens;
  });
