// GraphiQL with tabs that lead from browsing to an order. Ids and tokens differ in every shop, so the page
// carries them from one answer to the next; whatever is typed under Variables or Headers wins.
const { GraphiQL, React, ReactDOM, graphqlWs } = window;

const carried = JSON.parse(sessionStorage.getItem('souk-tour') ?? '{}');
carried.email ??= `you+${Math.random().toString(36).slice(2, 8)}@example.com`;

function remember(data) {
  const variants = data?.products?.nodes?.flatMap((product) => product.variants ?? []) ?? [];
  const session = data?.register ?? data?.login ?? data?.refreshToken;
  carried.variantId = variants.find((variant) => variant.isAvailable)?.id ?? carried.variantId;
  carried.accessToken = session?.accessToken ?? carried.accessToken;
  sessionStorage.setItem('souk-tour', JSON.stringify(carried));
}

function withCarried({ query, variables, ...rest }) {
  const wanted = ['variantId', 'email'].filter((name) => query.includes(`$${name}:`));
  return {
    ...rest,
    query,
    variables: { ...Object.fromEntries(wanted.map((name) => [name, carried[name]])), ...variables },
  };
}

const carriedHeaders = () => (carried.accessToken ? { authorization: `Bearer ${carried.accessToken}` } : {});

async function post(request, headers) {
  const response = await fetch('/graphql', {
    method: 'POST',
    headers: new Headers(
      Object.entries({ 'content-type': 'application/json', ...carriedHeaders(), ...headers }),
    ),
    body: JSON.stringify(request),
  });
  const result = await response.json();
  // An expired token would otherwise fail even the tabs that need none.
  if (result.errors?.some((error) => error.extensions?.code === 'UNAUTHENTICATED'))
    delete carried.accessToken;
  remember(result.data);
  return result;
}

function fetcher(params, { headers: typed, documentAST } = {}) {
  const headers = Object.fromEntries(
    Object.entries(typed ?? {}).map(([name, value]) => [name.toLowerCase(), value]),
  );
  const request = withCarried(params);
  const operation = documentAST?.definitions.find(
    (node) => node.operation && (!params.operationName || node.name?.value === params.operationName),
  );
  if (operation?.operation !== 'subscription') return post(request, headers);
  const url = new URL('/graphql', location.href.replace(/^http/, 'ws')).href;
  return graphqlWs
    .createClient({ url, connectionParams: { ...carriedHeaders(), ...headers } })
    .iterate(request);
}

const tabs = await (await fetch('/graphiql/tabs.json')).json();
ReactDOM.createRoot(document.getElementById('graphiql')).render(
  React.createElement(GraphiQL, { fetcher, defaultTabs: tabs.map((query) => ({ query })) }),
);
