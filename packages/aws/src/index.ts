export { chaosLambda } from './chaos-lambda.ts';
