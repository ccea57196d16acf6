import { findDoubleCharge } from './double-charge.js';
import { fourClients } from './four-clients.js';
import { retryingClient } from './retrying-client.js';

await retryingClient();
await fourClients();
await findDoubleCharge();
