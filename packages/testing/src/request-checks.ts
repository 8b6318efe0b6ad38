import { type Check, expectEqual, get, post } from './probe.js';

const FORM = 'application/x-www-form-urlencoded';

/** All that needs no more of a body than a form. */
export const REQUEST_CHECKS: Readonly<Record<string, Check>> = {
  'sources: path, query, header and cookie': (probe) =>
    probe.binds(get('/sources/caf%C3%A9%20%2525?page=2', ['X-Trace', '7'], ['Cookie', 'a=1; sid=s%201']), {
      id: 'café %25',
      page: 2,
      trace: 7,
      sid: 's 1',
    }),
  'sources: the query as it was sent': (probe) =>
    probe.binds(get('/query?v=a%26b&v=50%25+off&v=%2541'), { v: ['a&b', '50% off', '%41'] }),
  'sources: method, path and the native request': (probe) =>
    probe.binds({ ...post('/request?v=q', FORM, 'v=f'), method: 'PUT' }, ['PUT', '/request', 'f', true]),
  'sources: an async resolver': (probe) => probe.binds(get('/async'), { later: 'resolved' }),

  'headers: repeats are kept': (probe) =>
    probe.binds(get('/headers', ['X-Tag', 'a'], ['x-tag', 'b, c']), { tags: ['a', 'b', 'c'] }),
  'headers: repeats of a header that Node would drop': (probe) =>
    probe.binds(get('/headers', ['User-Agent', 'one'], ['User-Agent', 'two']), { agents: ['one', 'two'] }),
  'headers: repeated cookie lines': (probe) =>
    probe.binds(get('/sources/1?page=1', ['X-Trace', '1'], ['Cookie', 'a=1'], ['Cookie', 'sid=2']), {
      id: '1',
      page: 1,
      trace: 1,
      sid: '2',
    }),
  'headers: no pseudo-headers': (probe) => probe.binds(get('/all-headers', ['X-Only', '1']), ['x-only']),

  'context: session and attributes': (probe) => {
    probe.fixture.context = { session: { user: 7 }, attributes: { role: 'vet' } };
    return probe.binds(get('/attribute'), { role: 'vet', user: 7 });
  },
  'context: path variables': (probe) => {
    probe.fixture.context = { pathVariables: { id: 'given' } };
    return probe.binds(get('/sources/1?page=1', ['X-Trace', '1'], ['Cookie', 'sid=2']), {
      id: 'given',
      page: 1,
      trace: 1,
      sid: '2',
    });
  },

  'sessions: attributes are kept, changed by the handler, and cleared': async (probe) => {
    const { fixture } = probe;
    const throughStore = (): void => {
      fixture.context = { session: JSON.parse(JSON.stringify(fixture.context.session)) };
    };
    const due = '2024-02-29T00:00:00.000Z';
    fixture.context = { session: { user: 7 } };
    await probe.binds(post('/cart', FORM, 'owner=Ada&due=2024-02-29'), {
      owner: 'Ada',
      due,
      items: ['by handler'],
      count: 1,
    });
    throughStore();
    await probe.refuses(post('/cart', FORM, 'owner=Bob&due=never'), 400, ['param:due type_mismatch']);
    await probe.binds(get('/cart'), { owner: 'Ada', due, items: ['by handler', 'by handler'], count: 2 });
    throughStore();
    await probe.binds(get('/checkout'), 'done');
    expectEqual('the session', fixture.context.session, { user: 7 });
  },

  'problems: all errors in one, and no handler call': (probe) =>
    probe.refuses(get('/sources/1?page=x', ['X-Trace', 'y']), 400, [
      'param:page type_mismatch',
      'header:X-Trace type_mismatch',
      'cookie:sid missing',
    ]),
  'problems: text beyond ASCII arrives whole': (probe) =>
    probe.refuses(post('/form', FORM, 'owner=a&items[é素]=1'), 400, ['param:items[é素] type_mismatch']),
  "problems: a resolver's own status": (probe) => probe.refuses(get('/refused'), 404, [], 'No such pet.'),

  "errors: a handler's rejection": (probe) => probe.fails(get('/handler-fails')),
  "errors: a resolver's exception": (probe) => probe.fails(get('/resolver-fails')),
};
