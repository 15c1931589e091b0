import { Duration } from 'aws-cdk-lib';
import { type HttpApi, HttpMethod, LogGroupLogDestination } from 'aws-cdk-lib/aws-apigatewayv2';
import { HttpJwtAuthorizer } from 'aws-cdk-lib/aws-apigatewayv2-authorizers';
import { HttpLambdaIntegration } from 'aws-cdk-lib/aws-apigatewayv2-integrations';
import type { RetentionDays } from 'aws-cdk-lib/aws-logs';
import type { Bucket } from 'aws-cdk-lib/aws-s3';
import type { Construct } from 'constructs';
import { SCOPE } from '../src/portal/contract.ts';
import type { SignInSettings } from '../src/portal/page.ts';
import { bucketFunction, INPUT_PATTERNS } from './bucket-function.ts';
import { bundlePortal } from './bundle.ts';
import { logGroupIn } from './log-group.ts';

export interface PortalProps {
  readonly bucket: Bucket;
  readonly firms: string[];
  readonly logRetention: RetentionDays;
}

/** Lambda gives processor time by memory, and this much lists 5,000 files without a wait. */
const MEMORY_MB = 1024;
/** API Gateway gives up after 30 seconds. */
const TIMEOUT = Duration.seconds(28);
/** Requests a second, for all users together. An open page makes about one, and 50 while it loads 5,000 files. */
const THROTTLE = { rateLimit: 100, burstLimit: 200 };

/** Puts the portal's function behind the API. Every route needs an access token with the portal's scope. */
export function addPortalRoutes(
  scope: Construct,
  api: HttpApi,
  { issuer, clientId }: SignInSettings,
  { bucket, firms, logRetention }: PortalProps,
): void {
  // A signed address can do only what its signer may, so this role writes the inputs although the function never does.
  const handler = bucketFunction(scope, 'Function', {
    code: bundlePortal(),
    handler: 'portal.handler',
    memorySize: MEMORY_MB,
    timeout: TIMEOUT,
    environment: { BUCKET: bucket.bucketName, FIRMS: firms.join(','), ISSUER: issuer, CLIENT_ID: clientId },
    logRetention,
    bucket,
    writes: INPUT_PATTERNS,
    deletes: INPUT_PATTERNS,
  });
  api.addRoutes({
    path: '/api/{proxy+}',
    methods: [HttpMethod.GET, HttpMethod.POST],
    integration: new HttpLambdaIntegration('Function', handler),
    authorizer: new HttpJwtAuthorizer('UserPool', issuer, { jwtAudience: [clientId] }),
    authorizationScopes: [SCOPE.full],
  });
  api.addStage('Stage', {
    autoDeploy: true,
    throttle: THROTTLE,
    accessLogSettings: { destination: new LogGroupLogDestination(logGroupIn(scope, 'AccessLogs', logRetention)) },
  });
}
