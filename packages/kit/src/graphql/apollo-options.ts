import type { ApolloServerOptions, BaseContext } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { explainTokenLimit } from '../limits/query-limits.ts';
import type { Service } from '../service/service.ts';
import { createErrorFormatter } from './errors.ts';

/** How the gateway and every subgraph set up Apollo Server: nothing reported to Apollo, nothing leaked. */
export function apolloOptions(service: Service) {
  const format = createErrorFormatter(service);
  return {
    logger: service.log,
    introspection: !service.isProduction,
    hideSchemaDetailsFromClientErrors: service.isProduction,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    csrfPrevention: true,
    formatError: (formatted, error) => {
      const tooLong = explainTokenLimit(error, service.settings);
      return tooLong ? format(tooLong.toJSON(), tooLong) : format(formatted, error);
    },
    plugins: [
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginInlineTraceDisabled(),
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
    ],
  } satisfies Partial<ApolloServerOptions<BaseContext>>;
}
