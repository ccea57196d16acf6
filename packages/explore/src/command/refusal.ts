/** Why the command cannot be explored. It ends `mishap explore` with 2. */
export class Refusal extends Error {}

/** One after which the command must not be run again in any form. */
export class RemoteRefusal extends Refusal {}

/** Thrown to end the exploration at Ctrl-C. */
export class Interruption extends Error {}
