import { App, Duration, Stack, Validations } from 'aws-cdk-lib';
import { Match, Template } from 'aws-cdk-lib/assertions';
import { Key } from 'aws-cdk-lib/aws-kms';
import { RetentionDays } from 'aws-cdk-lib/aws-logs';
import { AwsSolutionsChecks } from 'cdk-nag';
import { beforeAll, describe, expect, test } from 'vitest';
import { UfporPipeline } from '../../infra/index.ts';

/** Synthesis fails on any finding of cdk-nag or of CDK's own validation. Bundling has its own tests. */
function templateWith(props: (stack: Stack) => object) {
  const app = new App({
    context: { 'aws:cdk:bundling-stacks': [], '@aws-cdk/core:validateAgainstDefaultRules': true },
  });
  const stack = new Stack(app, 'Test');
  new UfporPipeline(stack, 'Pipeline', { firms: ['acme', 'birch'], ...props(stack) });
  Validations.of(app).addPlugins(new AwsSolutionsChecks(app));
  return Template.fromStack(stack);
}

let template: Template;
beforeAll(() => {
  template = templateWith(() => ({}));
});

const all = (type: string) => Object.values(template.findResources(type)).map(({ Properties }) => Properties);

/** The key patterns that a policy allows an action on. */
const allowed = ({ PolicyDocument }, action: string) =>
  PolicyDocument.Statement.filter(({ Action }) => [Action].flat().includes(action)).flatMap(({ Resource }) =>
    [Resource].flat().map((arn) => arn['Fn::Join'][1][1]),
  );

test('the bucket is private, encrypted, versioned and retained', () => {
  template.hasResource('AWS::S3::Bucket', {
    DeletionPolicy: 'Retain',
    Properties: {
      VersioningConfiguration: { Status: 'Enabled' },
      PublicAccessBlockConfiguration: {
        BlockPublicAcls: true,
        BlockPublicPolicy: true,
        IgnorePublicAcls: true,
        RestrictPublicBuckets: true,
      },
      BucketEncryption: {
        ServerSideEncryptionConfiguration: [{ ServerSideEncryptionByDefault: { SSEAlgorithm: 'AES256' } }],
      },
    },
  });
});

test('the bucket, the queues and the topics take TLS only', () => {
  const policies = ['AWS::S3::BucketPolicy', 'AWS::SQS::QueuePolicy', 'AWS::SNS::TopicPolicy'].flatMap(all);
  expect(policies).toHaveLength(8);
  for (const { PolicyDocument } of policies) {
    expect(PolicyDocument.Statement).toContainEqual(
      expect.objectContaining({ Effect: 'Deny', Condition: { Bool: { 'aws:SecureTransport': 'false' } } }),
    );
  }
});

test('notification filters do not overlap, and none covers the outputs', () => {
  const rules = all('AWS::S3::Bucket')[0].NotificationConfiguration.QueueConfigurations.map(({ Event, Filter }) => ({
    Event,
    prefix: Filter.S3Key.Rules[0].Value,
  }));
  expect(
    rules.filter((a) => rules.some((b) => a !== b && a.Event === b.Event && a.prefix.startsWith(b.prefix))),
  ).toEqual([]);
  expect(rules.map(({ prefix }) => prefix)).toEqual(['inbox/', 'mappings/', 'designs/', 'mappings/']);
});

test('the functions run Node 24, take one message at a time with partial responses, and are capped', () => {
  expect(all('AWS::Lambda::Function').map(({ Runtime }) => Runtime)).toEqual(['nodejs24.x', 'nodejs24.x']);
  expect(all('AWS::Lambda::EventSourceMapping')).toMatchObject(
    [10, 5, 2].map((MaximumConcurrency) => ({
      BatchSize: 1,
      FunctionResponseTypes: ['ReportBatchItemFailures'],
      ScalingConfig: { MaximumConcurrency },
    })),
  );
  expect(all('AWS::Logs::LogGroup').map(({ RetentionInDays }) => RetentionInDays)).toEqual([90, 90]);
});

test('a message is hidden for six timeouts and tried five times', () => {
  const [{ Timeout }] = all('AWS::Lambda::Function');
  for (const { VisibilityTimeout } of all('AWS::SQS::Queue'))
    expect(VisibilityTimeout).toBeGreaterThanOrEqual(6 * Timeout);
  template.hasResourceProperties('AWS::SQS::Queue', { RedrivePolicy: { maxReceiveCount: 5 } });
});

test('the functions cannot alter inputs or delete revisions', () => {
  const policies = all('AWS::IAM::Policy');
  expect(policies.map((policy) => allowed(policy, 's3:PutObject'))).toEqual([['/outputs/*'], ['/outputs/*']]);
  for (const policy of policies)
    expect(allowed(policy, 's3:DeleteObject')).toEqual(['/outputs/*/latest/*', '/outputs/*/checks/*']);
  expect(JSON.stringify(policies)).not.toMatch(/"\w+:\w*\*"|"Resource":"\*"/);
});

test('a firm writes only its own inputs, and lists and reads only its own prefixes', () => {
  const [acme] = all('AWS::IAM::ManagedPolicy');
  const inputs = ['inbox', 'mappings', 'designs'].map((folder) => `${folder}/acme/*`);
  expect(allowed(acme, 's3:PutObject')).toEqual(inputs.map((each) => `/${each}`));
  expect(allowed(acme, 's3:GetObject')).toEqual([...inputs, 'outputs/acme/*'].map((each) => `/${each}`));
  expect(acme.PolicyDocument.Statement.at(-1)).toMatchObject({
    Action: 's3:ListBucket',
    Condition: { StringLike: { 's3:prefix': [...inputs, 'outputs/acme/*'] } },
  });
});

test('alarms watch the dead letters and the age of the queue', () => {
  expect(
    all('AWS::CloudWatch::Alarm').map(({ MetricName, AlarmActions }) => [MetricName, AlarmActions.length]),
  ).toEqual([
    ['NumberOfMessagesReceived', 1],
    ['ApproximateAgeOfOldestMessage', 1],
  ]);
});

test("a customer's key encrypts the bucket, and firms may use it through S3", () => {
  const keyed = templateWith((stack) => ({ encryptionKey: new Key(stack, 'Key', { enableKeyRotation: true }) }));
  keyed.hasResourceProperties('AWS::S3::Bucket', {
    BucketEncryption: {
      ServerSideEncryptionConfiguration: [
        Match.objectLike({ ServerSideEncryptionByDefault: Match.objectLike({ SSEAlgorithm: 'aws:kms' }) }),
      ],
    },
  });
  keyed.hasResourceProperties('AWS::IAM::ManagedPolicy', {
    PolicyDocument: {
      Statement: Match.arrayWith([Match.objectLike({ Action: ['kms:Decrypt', 'kms:GenerateDataKey'] })]),
    },
  });
});

test.each([[[]], [['a*']], [['a', 'a']], [['_misplaced']]])('the firms %j are refused', (firms) => {
  expect(() => new UfporPipeline(new Stack(), 'Pipeline', { firms })).toThrow(/firm/);
});

test("the queue's alarm does not watch the backlog", () => {
  const [, { Dimensions }] = all('AWS::CloudWatch::Alarm');
  expect(JSON.stringify(Dimensions)).toContain('PipelineJobs');
});

test('the bucket, topics, queues and policies of release 1.0 keep their logical ids, so an upgrade replaces none', () => {
  expect(Object.keys(template.toJSON().Resources)).toEqual(
    expect.arrayContaining([
      ...[
        'PipelineBucket5BC3F8EA',
        'PipelineBucketPolicy5F75DE89',
        'PipelineJobsE8D2611D',
        'PipelineDeadLetters68B5256A',
      ],
      ...['PipelineResults1E76D729', 'PipelineResultsPolicyEC8412E9', 'PipelineAlarms57000B52'],
      ...['PipelineAlarmsPolicyF33BCD10', 'PipelineFirmacme800FD967', 'PipelineFirmbirchCAAAE45F'],
    ]),
  );
});

test('an app that was written against release 1.0 can set each of its properties, and use each of its parts', () => {
  const stack = new Stack(new App({ context: { 'aws:cdk:bundling-stacks': [] } }), 'Theirs');
  const { bucket, resultsTopic, alarmTopic, firmPolicies } = new UfporPipeline(stack, 'Ufpor', {
    firms: ['acme'],
    encryptionKey: new Key(stack, 'Key'),
    maxConcurrency: 4,
    logRetention: RetentionDays.ONE_WEEK,
  });
  const arns = [bucket.bucketArn, resultsTopic.topicArn, alarmTopic.topicArn, firmPolicies.acme.managedPolicyArn];
  expect(JSON.stringify(stack.resolve(arns))).toMatch(/UfporBucket.*UfporResults.*UfporAlarms.*UfporFirmacme/);
  const theirs = Template.fromStack(stack);
  theirs.hasResourceProperties('AWS::Lambda::EventSourceMapping', { ScalingConfig: { MaximumConcurrency: 4 } });
  theirs.allResourcesProperties('AWS::Logs::LogGroup', { RetentionInDays: 7 });
  theirs.hasResourceProperties('AWS::SNS::Topic', { KmsMasterKeyId: Match.anyValue() });
});

test('nothing expires and nobody can sign in by default', () => {
  expect(JSON.stringify(all('AWS::S3::Bucket'))).not.toContain('ExpirationInDays');
  expect([...all('AWS::IAM::User'), ...all('AWS::SNS::Subscription')]).toEqual([]);
});

test('a retention period, users without a secret, and mail that is filtered by firm', () => {
  const full = templateWith(() => ({
    retention: Duration.days(90),
    firmUsers: true,
    mail: { acme: ['a@example.com'] },
  }));
  const expiring = ['inbox/', 'designs/', 'outputs/'].map((Prefix) =>
    Match.objectLike({ Prefix, ExpirationInDays: 90, NoncurrentVersionExpiration: { NoncurrentDays: 1 } }),
  );
  full.hasResourceProperties('AWS::S3::Bucket', { LifecycleConfiguration: { Rules: Match.arrayWith(expiring) } });
  full.hasResourceProperties('AWS::SNS::Subscription', { Protocol: 'email', FilterPolicy: { firm: ['acme'] } });
  expect(Object.values(full.findResources('AWS::IAM::User')).map(({ Properties }) => Properties)).toEqual(
    ['PipelineFirmacme800FD967', 'PipelineFirmbirchCAAAE45F'].map((Ref) => ({ ManagedPolicyArns: [{ Ref }] })),
  );
  full.resourceCountIs('AWS::IAM::AccessKey', 0);
});

test('there is no portal by default', () => {
  expect(JSON.stringify(template.toJSON())).not.toMatch(/Cognito|CloudFront|ApiGateway|Cors/);
});

describe.each([
  ['with S3’s key', () => ({})],
  ['with a KMS key', (stack: Stack) => ({ encryptionKey: new Key(stack, 'Key', { enableKeyRotation: true }) })],
])('the portal %s', (_, keyFor) => {
  let portal: Template;
  beforeAll(() => {
    portal = templateWith((stack) => ({ portal: true, ...keyFor(stack) }));
  });
  const of = (type: string) => Object.values(portal.findResources(type)).map(({ Properties }) => Properties);

  test('has no self sign-up, a group for each firm, and only the code flow', () => {
    expect(of('AWS::Cognito::UserPool')).toMatchObject([{ AdminCreateUserConfig: { AllowAdminCreateUserOnly: true } }]);
    expect(of('AWS::Cognito::UserPoolGroup').map(({ GroupName }) => GroupName)).toEqual(['acme', 'birch']);
    expect(of('AWS::Cognito::UserPoolClient')).toMatchObject([
      { AllowedOAuthFlows: ['code'], AccessTokenValidity: 15 },
    ]);
  });

  test('has the authorizer and the scope on every route', () => {
    const guarded = { AuthorizationType: 'JWT', AuthorizationScopes: ['ufpor/files'] };
    expect(of('AWS::ApiGatewayV2::Route')).toMatchObject([guarded, guarded]);
  });

  test('writes only inputs, and uses the key if there is one', () => {
    const [policy] = Object.entries(portal.findResources('AWS::IAM::Policy')).flatMap(([id, { Properties }]) =>
      id.includes('PortalFunction') ? Properties : [],
    );
    for (const action of ['s3:PutObject', 's3:DeleteObject'])
      expect(allowed(policy, action)).toEqual(['/inbox/*', '/mappings/*', '/designs/*']);
    expect(JSON.stringify(policy).includes('kms:Decrypt')).toBe(of('AWS::KMS::Key').length > 0);
  });

  test("keeps the firms' bucket out of CloudFront, and opens it to the page's origin alone", () => {
    expect(JSON.stringify(of('AWS::CloudFront::Distribution'))).not.toContain('PipelineBucket5BC3F8EA');
    const [{ AllowedOrigins }] =
      portal.toJSON().Resources.PipelineBucket5BC3F8EA.Properties.CorsConfiguration.CorsRules;
    expect(JSON.stringify(AllowedOrigins)).toMatch(
      /^\[\{"Fn::Join":\["",\["https:\/\/",\{"Fn::GetAtt":\["\w+Distribution\w+","DomainName"\]\}\]\]\}\]$/,
    );
  });
});
