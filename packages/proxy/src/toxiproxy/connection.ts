import type { Socket } from 'node:net';
import type { ByteCounts, Stream } from './metrics.ts';
import { Stage, type Toxic } from './stage.ts';
import type { Signal } from './toxics.ts';

/** How long a peer gets to see the end of a connection and close its own side. */
const LINGER = 5000;

/** One direction: its toxics in the order in which they were added. */
class Pipeline {
  private stages: Stage[] = [];
  private readonly from: Socket;
  private readonly to: Socket;
  private readonly traffic: ByteCounts;
  private readonly connection: ToxicConnection;

  constructor(from: Socket, to: Socket, traffic: ByteCounts, connection: ToxicConnection) {
    this.from = from;
    this.to = to;
    this.traffic = traffic;
    this.connection = connection;
    from
      .on('data', (bytes: Buffer) => {
        traffic.received += bytes.length;
        this.pass(0, bytes);
      })
      .on('end', () => this.pass(0, 'fin'));
    to.on('drain', () => this.pace());
  }

  add(toxic: Toxic, random: () => number): void {
    const stage: Stage = new Stage(toxic, random, (data) =>
      this.pass(this.stages.indexOf(stage) + 1, data),
    );
    this.stages.push(stage);
  }

  change(toxic: Toxic, how: 'update' | 'remove'): void {
    const stage = this.stages.find((one) => one.toxic === toxic);
    stage?.[how]();
    if (how === 'remove') this.stages = this.stages.filter((one) => one !== stage);
    this.pace();
  }

  stop(): void {
    for (const stage of this.stages) stage.stop();
  }

  private pass(position: number, data: Buffer | Signal): void {
    const { to, connection } = this;
    const stage = this.stages[position];
    if (connection.isOver) return;
    if (data.length === 0) return void this.pace();
    if (stage) stage.push(data);
    else if (data === 'fin') to.end();
    else if (typeof data === 'string') connection.end(data);
    else if (to.writable) {
      this.traffic.sent += data.length;
      to.write(data);
    }
    this.pace();
  }

  private pace(): void {
    const isFull = this.to.writableNeedDrain || this.stages.some((stage) => stage.isFull);
    if (isFull && !this.connection.isOver) this.from.pause();
    else this.from.resume();
  }
}

/** A client and its upstream, with the toxics between them. */
export class ToxicConnection {
  isOver = false;
  private readonly sockets: Socket[];
  private readonly streams: Record<Stream, Pipeline>;
  private readonly random: () => number;
  private readonly onOver: () => void;

  constructor(
    client: Socket,
    server: Socket,
    trafficOf: (stream: Stream) => ByteCounts,
    random: () => number,
    onOver: () => void,
  ) {
    this.sockets = [client, server];
    this.streams = {
      upstream: new Pipeline(client, server, trafficOf('upstream'), this),
      downstream: new Pipeline(server, client, trafficOf('downstream'), this),
    };
    this.random = random;
    this.onOver = onOver;
    for (const socket of this.sockets) {
      socket.on('close', (hadError) => {
        if (hadError) this.end('reset');
        else if (this.sockets.every(({ destroyed }) => destroyed)) this.end('close');
      });
    }
  }

  change(toxic: Toxic, how: 'add' | 'update' | 'remove'): void {
    const pipeline = this.streams[toxic.stream.toLowerCase() as Stream];
    if (how === 'add') pipeline.add(toxic, this.random);
    else pipeline.change(toxic, how);
  }

  end(how: 'close' | 'reset'): void {
    if (this.isOver) return;
    this.isOver = true;
    for (const pipeline of Object.values(this.streams)) pipeline.stop();
    for (const socket of this.sockets) {
      if (socket.destroyed) continue;
      if (how === 'reset') socket.resetAndDestroy();
      else
        socket
          .resume()
          .end()
          .setTimeout(LINGER, () => socket.destroy());
    }
    this.onOver();
  }
}
