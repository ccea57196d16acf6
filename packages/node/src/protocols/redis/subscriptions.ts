/** How many channels a connection listens to, which tells how many replies a bare UNSUBSCRIBE has. */
export class Subscriptions {
  private channels = 0;
  private patterns = 0;
  private shards = 0;

  get isAny(): boolean {
    return this.channels + this.patterns + this.shards > 0;
  }

  /** Takes the count in a confirmation, and gives how many of the command's kind are left. */
  confirm(command: string, count: number): number {
    if (/^S(UN)?SUB/.test(command)) {
      this.shards = count;
      return this.shards;
    }
    // Redis counts channels and patterns together.
    if (command.startsWith('P')) {
      this.patterns = count - this.channels;
      return this.patterns;
    }
    this.channels = count - this.patterns;
    return this.channels;
  }

  clear(): void {
    this.channels = this.patterns = this.shards = 0;
  }
}
