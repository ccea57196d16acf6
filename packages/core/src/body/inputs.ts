// Taken from the constructors, because the global names exist only with TypeScript's DOM library.
export type HeadersInput = NonNullable<ConstructorParameters<typeof Headers>[0]>;
export type BodyInput = NonNullable<ConstructorParameters<typeof Response>[0]> | Uint8Array;
