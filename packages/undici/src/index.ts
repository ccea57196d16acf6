export { chaosInterceptor, type InterceptorOptions } from './chaos-interceptor.ts';
