import { plainText, sanitizeHtml } from './html.ts';

test.each([
  ['<p onclick="x()" style="color:red">Hi</p><script>x()</script>', '<p>Hi</p>'],
  ['<a href="javascript:x()">Hi</a>', '<a>Hi</a>'],
  ['<img src="data:text/html,x" onerror="x()">', '<img />'],
  ['<iframe src="https://example.com"></iframe><style>p{}</style>Hi', 'Hi'],
  [
    '<p dir="rtl"><a href="https://example.com/">Hi</a></p>',
    '<p dir="rtl"><a href="https://example.com/">Hi</a></p>',
  ],
  ['a\u000bb\u0000c&#1;d', 'a b c d'],
  ['1 < 2 & 3', '1 &lt; 2 &amp; 3'],
])('%j is stored as %j, and stays so when it is sent again', (given, stored) => {
  expect(sanitizeHtml(given)).toBe(stored);
  expect(sanitizeHtml(stored)).toBe(stored);
});

test('plain text has a line for each block, and no tags or entities', () => {
  const html =
    '<h2>Care</h2>\n<ul><li>Wash <b>cold</b></li><li title="a>b">&lt;30&deg; &amp;amp; dry</li></ul>';
  expect(plainText(sanitizeHtml(html))).toBe('Care\nWash cold\n<30° &amp; dry');
});
