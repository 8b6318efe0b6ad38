import { bind, configValue, createBinder } from 'reqbind';
import { expect, test } from 'vitest';
import * as z from 'zod';

const Strings = z.array(z.string());

test('config is converted when the signature is made', () => {
  const config = { SIZE: '50', HOSTS: 'a,b' };
  const binder = createBinder({ config }).extend({ config: { SIZE: '60' } });
  const made = binder.signature({
    size: configValue(z.int(), 'SIZE'),
    HOSTS: configValue(Strings),
    mode: configValue(z.string().default('x')),
  });
  config.HOSTS = 'later';
  expect(bind(made, {}).args).toEqual({ size: 60, HOSTS: ['a', 'b'], mode: 'x' });
});
