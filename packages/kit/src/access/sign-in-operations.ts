/** How the `souk` command signs in. A gateway's allow-list always lets these two through. */
export const SIGN_IN_OPERATIONS = {
  withPassword: `mutation ($email: EmailAddress!, $password: String!) {
    signIn: login(email: $email, password: $password) { accessToken expiresIn errors { message } }
  }`,
  withApiKey: `mutation ($key: String!) {
    signIn: loginWithApiKey(key: $key) { accessToken expiresIn errors { message } }
  }`,
};
