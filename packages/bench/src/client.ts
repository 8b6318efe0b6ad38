import type { Socket } from 'node:net';

/** Sends a request's bytes, and gives the body of the answer. It rejects unless the status is 200. */
export type Send = (request: Buffer) => Promise<string>;

/** A client for one request at a time, whose answers are short and have a Content-Length. */
export function clientOn(socket: Socket): Send {
  return (request) =>
    new Promise((resolve, reject) => {
      let answer = '';
      const onClose = (): void => reject(new Error('The server closed the connection.'));
      socket.on('close', onClose).on('data', function onData(chunk: Buffer) {
        answer += chunk.toString('latin1');
        const start = answer.indexOf('\r\n\r\n') + 4;
        if (start < 4 || answer.length - start < Number(/content-length: (\d+)/i.exec(answer)?.[1] ?? 0)) return;
        socket.off('close', onClose).off('data', onData);
        if (answer.startsWith('HTTP/1.1 200')) resolve(Buffer.from(answer.slice(start), 'latin1').toString());
        else reject(new Error(`A wrong answer: ${answer}`));
      });
      socket.write(request);
    });
}
