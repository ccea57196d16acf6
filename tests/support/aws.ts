import http from 'node:http';
import { json } from 'node:stream/consumers';
import { onTestFinished, vi } from 'vitest';
import { listen } from './listen.ts';

const SSM_ERRORS = {
  ParameterNotFound: undefined,
  ThrottlingException: 'Rate exceeded',
  AccessDeniedException: 'User: tester is not authorized to perform: ssm:GetParameter',
};

/**
 * Parameter Store and Lambda's ListFunctions on loopback, with the replies of their API references. The
 * environment leads the SDK there, in this process and in its children. `refusals` are the next requests' errors,
 * and `denied` the actions that are never allowed.
 */
export async function fakeAws() {
  const aws = { parameters: new Map(), pages: [], refusals: [], requests: [], denied: [] };

  async function ssm(req, reply) {
    const action = req.headers['x-amz-target'].replace('AmazonSSM.', '');
    const input = await json(req);
    aws.requests.push({
      action,
      ...input,
      scope: /\/\d{8}\/([\w-]+\/\w+)/.exec(req.headers.authorization)[1],
    });
    const type = { 'content-type': 'application/x-amz-json-1.1' };
    const refuse = (name) => reply(400, type, { __type: name, message: SSM_ERRORS[name] });
    const known = aws.parameters.get(input.Name);
    if (aws.refusals.length > 0) return refuse(aws.refusals.shift());
    if (aws.denied.includes(action)) return refuse('AccessDeniedException');
    if (action === 'GetParameter') {
      // It does not tell the key or the tier.
      const { Name, Type, Value, Version } = { ...known };
      const Parameter = { Name, Type, Value, Version };
      return known ? reply(200, type, { Parameter }) : refuse('ParameterNotFound');
    }
    if (action === 'DescribeParameters') {
      if (!input.NextToken) return reply(200, type, { Parameters: [], NextToken: 'more' });
      const { Value: _, ...metadata } = aws.parameters.get(input.ParameterFilters[0].Values[0]);
      return reply(200, type, { Parameters: [metadata] });
    }
    if (known && !input.Overwrite) return refuse('ParameterAlreadyExists');
    const { Overwrite: _, ...given } = input;
    const Version = (known?.Version ?? 0) + 1;
    const KeyId = given.Type === 'SecureString' ? 'alias/aws/ssm' : undefined;
    const stored = { KeyId, Tier: 'Standard', ...given, Version };
    aws.parameters.set(given.Name, stored);
    reply(200, type, { Tier: stored.Tier, Version });
  }

  function lambda(req, reply) {
    const page = Number(new URL(req.url, 'http://host').searchParams.get('Marker') ?? 0);
    aws.requests.push({ action: 'ListFunctions', page });
    const type = { 'content-type': 'application/json' };
    const refusal = aws.refusals.shift();
    if (refusal)
      return reply(
        refusal === 'TooManyRequestsException' ? 429 : 403,
        { ...type, 'x-amzn-errortype': refusal },
        { Type: 'User', message: 'Not now' },
      );
    reply(200, type, {
      Functions: aws.pages[page],
      NextMarker: aws.pages[page + 1] ? `${page + 1}` : null,
    });
  }

  const server = await listen(
    http.createServer((req, res) => {
      const reply = (status, headers, body) =>
        res.writeHead(status, headers).end(JSON.stringify(body));
      return req.url.startsWith('/2015-03-31/functions') ? lambda(req, reply) : ssm(req, reply);
    }),
  );
  onTestFinished(server.close);
  const environment = {
    AWS_ENDPOINT_URL: server.url,
    AWS_REGION: 'us-east-1',
    AWS_ACCESS_KEY_ID: 'dummy',
    AWS_SECRET_ACCESS_KEY: 'dummy',
    AWS_EC2_METADATA_DISABLED: 'true',
    AWS_CONFIG_FILE: '/dev/null',
    AWS_SHARED_CREDENTIALS_FILE: '/dev/null',
  };
  for (const name of Object.keys(process.env))
    if (name.startsWith('AWS_')) vi.stubEnv(name, undefined);
  for (const [name, value] of Object.entries(environment)) vi.stubEnv(name, value);
  return Object.assign(aws, {
    set: (Name, Value, Type = 'String', settings = {}) =>
      aws.parameters.set(Name, { Name, Value, Type, Version: 1, ...settings }),
  });
}
