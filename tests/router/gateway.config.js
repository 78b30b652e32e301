// Hive Gateway's configuration for Souk's subgraphs. docs/other-routers.md shows it.
const secret = process.env.SOUK_SERVICE_SECRET;

export const gatewayConfig = {
  propagateHeaders: {
    fromClientToSubgraphs: ({ context }) => ({
      authorization: context.headers.authorization,
      'x-souk-service': secret,
      'x-souk-client-address': context.req.socket.remoteAddress,
    }),
  },
  transportEntries: {
    '*.http': {
      options: {
        subscriptions: {
          kind: 'ws',
          headers: [['x-souk-service', secret]],
          options: { connectionParams: { token: '{context.headers.authorization}' } },
        },
      },
    },
  },
};
