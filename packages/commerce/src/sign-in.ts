import type { RequestContext, Viewer } from '@souk/kit';

const SESSION =
  'accessToken refreshToken expiresIn user { id name email role } errors { code field message }';

/** How the `souk` command and the console sign in. A gateway's allow-list always lets these through. */
export const SIGN_IN_OPERATIONS = {
  withPassword: `mutation ($email: EmailAddress!, $password: String!) {
    signIn: login(email: $email, password: $password) { accessToken expiresIn errors { message } }
  }`,
  withApiKey: `mutation ($key: String!) {
    signIn: loginWithApiKey(key: $key) { accessToken expiresIn errors { message } }
  }`,
  startSession: `mutation ($email: EmailAddress!, $password: String!) {
    signIn: login(email: $email, password: $password) { ${SESSION} }
  }`,
  renewSession: `mutation ($refreshToken: String!) {
    signIn: refreshToken(refreshToken: $refreshToken) { ${SESSION} }
  }`,
};

/** Tells the gateway to use this access token for the rest of the operation. */
export const SIGNED_IN_HEADER = 'x-souk-signed-in';

/** Makes the rest of the operation run as the one who just signed in, here and in other subgraphs. */
export function continueAs(context: RequestContext, viewer: Viewer, accessToken: string): void {
  Object.assign(context, {
    viewer,
    authorization: `Bearer ${accessToken}`,
    tokenError: undefined,
  });
  context.ruleResults.clear();
  context.setResponseHeader(SIGNED_IN_HEADER, accessToken);
}
