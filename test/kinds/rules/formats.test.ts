import * as t from "sumguard";
import { expect, test } from "vitest";
import { faultsOf, testMessages, testVerdicts, testWrongDeclarations } from "../cases.js";

const words = (text: string) => text.trim().split(/\s+/);

const formats: [t.Type, string[], string[]][] = [
  [
    t.email,
    words(`a@example.com A.B+tag@Sub.Example.ORG a@localhost .a..b.@x.y !#$%&'*+/=?^_\`{|}~-@x
      a@1.2 a@xn--bcher-kva.example a@${"b".repeat(63)}.c`),
    words(`a @b a@ a@@b a@b@c a@-b a@b- a@.b a@b. a@b..c a@b_c "a"@b é@b a@bü a@[127.0.0.1] a(b)@c
      a@${"b".repeat(64)}.c a@b,c@d \u212a@b a@\u212a`),
  ],
  [
    t.url,
    words(`http://api:8080 https://example.com HTTPS://EXAMPLE.COM/a?b=c#d http://[::1]:80/
      http://127.0.0.1 https://user:pw@example.com https://bücher.example/ü http://a/{b} http://a?b`),
    [
      ...words(`javascript:1 ftp://a example.com //a /a http: http:// http:a http:/a http:///a
        http://:80 http://a:65536 http://a:b http://[::1 http://1.2.3.256 http://a\\b http://u@
        http://a<b http://${"é".repeat(2000)}`),
      "http://a/b c",
      "ht\ttp://a",
      "http://a/\0",
    ],
  ],
  [
    t.urlWith("Postgres", "mailto", "file", "wss", "git+ssh"),
    words("postgres://u@db:5432/x mailto:a@b file:///tmp/a wss://a git+ssh://a/b"),
    words("http://a postgresql://db wss:a postgres://db:x"),
  ],
  [
    t.uuid,
    words(`f81d4fae-7dec-11d0-a765-00a0c91e6bf6 017F22E2-79B0-7CC3-98C4-DC0C0C07398F
      00000000-0000-8000-b000-000000000000 00000000-0000-0000-0000-000000000000
      FFFFFFFF-FFFF-FFFF-FFFF-FFFFFFFFFFFF`),
    words(`f81d4fae7dec11d0a76500a0c91e6bf6 {f81d4fae-7dec-11d0-a765-00a0c91e6bf6}
      f81d4fae-7dec-01d0-a765-00a0c91e6bf6 f81d4fae-7dec-91d0-a765-00a0c91e6bf6
      f81d4fae-7dec-11d0-7765-00a0c91e6bf6 f81d4fae-7dec-11d0-c765-00a0c91e6bf6
      g81d4fae-7dec-11d0-a765-00a0c91e6bf6 f81d4fae-7dec-11d0-a765-00a0c91e6bf`),
  ],
  [
    t.isoDate,
    words("2026-04-30 2024-02-29 2000-02-29 0000-02-29 0099-12-31 9999-12-31"),
    words(`2026-04-31 2026-02-29 1900-02-29 2026-00-10 2026-13-01 2026-01-00 2026-01-32 2026-4-30
      20260430 2026/04/30 +002026-04-30 2026-04-30T00:00:00Z ２０２６-04-30`),
  ],
  [
    t.isoTime,
    words(`00:00:00 23:59:59.123456789 09:30:00Z 09:30:00z 09:30:00.5+02:00 09:30:00-23:59
      23:59:60Z 15:59:60-08:00 00:59:60+01:00`),
    words(`24:00:00 09:60:00 09:30:61 09:30 9:30:00 09:30:00. 09:30:00,5 09:30:00+02 09:30:00+0200
      09:30:00+24:00 09:30:00+02:60 09:30:00Z+02:00 22:59:60Z 23:59:60+01:00`),
  ],
  [
    t.isoDateTime,
    words(`1985-04-12T23:20:50.52Z 1996-12-19T16:39:57-08:00 1990-12-31T23:59:60Z
      1990-12-31T15:59:60-08:00 1937-01-01T12:00:27.87+00:20 2026-04-30t09:30:00z
      2026-04-30T09:30:00-00:00`),
    [
      ...words(`2026-04-30 2026-04-30T 2026-04-30T09:30:00 2026-04-30T09:30Z 2026-04-31T09:30:00Z
        2026-04-30T24:00:00Z 1990-12-31T23:58:60Z`),
      "2026-04-30 09:30:00Z",
    ],
  ],
  [
    t.isoLocalDateTime,
    words("2026-04-30T09:30 2024-02-29T23:59:59 2026-04-30T00:00:00.125"),
    [
      ...words(`2026-04-30 2026-04-30T09 2026-04-30T09:30Z 2026-04-30T09:30:00+02:00 2026-04-31T09:30
        2026-13-01T09:30 2026-04-30T24:00 2026-04-30T23:59:60 2026-04-30T09:30.5 2026-04-30t09:30`),
      "2026-04-30 09:30",
    ],
  ],
  [
    t.ipv4,
    words("0.0.0.0 192.0.2.1 255.255.255.255 100.199.249.250"),
    words("256.0.0.1 1.2.3 1.2.3. 1.2.3.4. 1.2.3.4.5 01.2.3.4 1..2.3 0x7f.0.0.1 1.2.3.4/8 1234"),
  ],
  [
    t.ipv6,
    words(`2001:DB8:0:0:8:800:200C:417A 2001:db8::8:800:200c:417a ff01::101 ::1 :: 1:: ::2:3:4:5:6:7:8
      1:2:3:4:5:6:7:: 0:0:0:0:0:0:13.1.68.3 ::13.1.68.3 ::FFFF:129.144.52.38
      ffff:ffff:ffff:ffff:ffff:ffff:255.255.255.255`),
    words(`: ::: 1::2::3 :1::2 1::2: 1:2:3:4:5:6:7 1:2:3:4:5:6:7:8:9 1:2:3:4::5:6:7:8 12345:: g::
      1.2.3.4 1.2.3.4:: ::1.2.3 ::1.2.3.256 ::01.2.3.4 1:2:3:4:5:6:7:1.2.3.4 [::1] fe80::1%eth0 ::/0`),
  ],
  [
    t.base64,
    ["", ...words("Zg== Zm8= Zm9v Zm9vYg== Zm9vYmE= Zm9vYmFy +/+/ Zh==")],
    [...words("Z Zg Zg= Z=== ==== Zg=a Zg==Zg== -_-_ =Zm9"), "Zm9v\r\n\r\nYmFy"],
  ],
];

testVerdicts(formats);

test.each(formats)("%s takes a string and nothing around it", (type, valid) => {
  const text = valid[1];
  for (const padded of [` ${text}`, `${text} `, `${text}\n`, `\ufeff${text}`]) {
    expect(faultsOf(type, padded)).toEqual(["invalid_format"]);
  }
  expect(faultsOf(type, [text])).toEqual(["invalid_type"]);
});

test.each(formats)("%s refuses a megabyte of near misses without overflowing", (type, valid) => {
  for (const text of valid) {
    const long = `${text + text.slice(-2).repeat(500_000)} `;
    expect(faultsOf(type, long)).toEqual(["invalid_format"]);
  }
});

testMessages([
  [t.email, "secret", "expected an e-mail address"],
  [t.url, "secret", "expected a URL that starts with http: or https:"],
]);

testWrongDeclarations([
  [() => t.urlWith(), /urlWith: expected one or more schemes/],
  [() => t.urlWith("wss:"), /urlWith: .*with no colon/],
]);
