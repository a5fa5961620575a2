import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeByteArray, encodeByteArray, PRIME } from './felt.ts';
import { decodePanic } from './panic.ts';

const BYTE_ARRAY_MARK = 0x46a6158a16a947e5916b2a2ca68501a45e93d7110e81aa2d6438b1c57c879a3n;

test('a ByteArray reads back as it was written', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme-composite', maxLength: 100 }), (text) => {
      const felts = encodeByteArray(text);
      expect(decodeByteArray([7n, ...felts, 7n], 1)).toEqual({ text, next: felts.length + 1 });
    }),
    { seed: 9 },
  );
});

test('any panic data gives some text, even after a false mark', () => {
  const felt = fc.oneof(
    fc.bigInt(0n, 40n),
    fc.bigInt(0n, PRIME - 1n),
    fc.constant(BYTE_ARRAY_MARK),
  );
  fc.assert(
    fc.property(fc.array(felt), (felts) => {
      expect(decodePanic(felts)).not.toBe('');
    }),
    { seed: 9 },
  );
});
