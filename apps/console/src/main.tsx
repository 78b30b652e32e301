import '@mantine/core/styles.css';
import '@mantine/notifications/styles.css';
import './frame/theme.css';

import { ApolloProvider } from '@apollo/client/react';
import { MantineProvider } from '@mantine/core';
import { Notifications } from '@mantine/notifications';
import { RouterProvider } from '@tanstack/react-router';
import { createRoot } from 'react-dom/client';
import { client } from './api/client.ts';
import { createConsoleRouter } from './frame/router.tsx';
import { SignedIn } from './frame/sign-in.tsx';
import { colours, theme } from './frame/theme.ts';
import { styleNonce } from './parts/nonce.ts';
import { sections } from './sections.ts';

// The scroll lock under a dialog looks for it here.
Object.assign(globalThis, { __webpack_nonce__: styleNonce });

createRoot(document.getElementById('root') as HTMLElement).render(
  <MantineProvider
    theme={theme}
    cssVariablesResolver={colours}
    defaultColorScheme="auto"
    getStyleNonce={() => styleNonce}
  >
    <Notifications position="bottom-center" />
    <ApolloProvider client={client}>
      <SignedIn>
        <RouterProvider router={createConsoleRouter(sections)} />
      </SignedIn>
    </ApolloProvider>
  </MantineProvider>,
);
