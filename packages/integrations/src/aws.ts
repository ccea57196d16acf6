export { chaosLambda } from './aws/chaos-lambda.ts';
