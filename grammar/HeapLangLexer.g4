// The tokens of HeapLang. Two small steps in src/Lang/Syntax complete them:
//   Scanner      extends ESCAPE to the brace that closes the C# block. Beyond ASCII it lets only Unicode's letters
//                pass as LETTER, and reads its digits and marks as the prime (U+2032) and its spaces as a form feed;
//   TokenFilter  drops the line ends that do not end a statement, and turns a keyword into a NAME
//                where it names a field, an argument or a vertex.
lexer grammar HeapLangLexer;

LET: 'let';  FN: 'fn';  PARAM: 'param';  IMPORT: 'import';  ASSERT: 'assert';  TEST: 'test';
IF: 'if';  THEN: 'then';  ELSE: 'else';  FOR: 'for';  IN: 'in';  FORALL: 'forall';  EXISTS: 'exists';
AND: 'and';  OR: 'or';  NOT: 'not';  TRUE: 'true';  FALSE: 'false';  INF: 'inf';
WITNESS: 'witness';  BOUNDS: 'bounds';
HEAPABLE: 'heapable';  LHS: 'lhs';  HEAPS: 'heaps';  ALPHA: 'alpha';  MBT: 'mbt';  TREEWIDTH: 'treewidth';

// These four are keywords only before a brace.
GRAPH: 'graph';  DAG: 'dag';  ORDER: 'order';  DECOMPOSITION: 'decomposition';

ESCAPE: 'csharp' [ \t\r\n]* '{';

NAME: LETTER (LETTER | [0-9'\u2032])*;
fragment LETTER: [a-zA-Z_\u0080-\u2031\u2033-\u{10FFFF}];

DURATION: DIGITS ('.' DIGITS)? ('ms' | 's' | 'min' | 'h');
REAL: DIGITS '.' DIGITS EXPONENT? | DIGITS EXPONENT;
INT: DIGITS;
MALFORMED_NUMBER: DIGITS ('.' DIGITS)? [a-zA-Z_] [a-zA-Z0-9_]*;
fragment DIGITS: [0-9]+ ('_' [0-9]+)*;
fragment EXPONENT: [eE] [+-]? [0-9]+;

PIPE: '|>';  EDGE: '--';  ARC: '->';  RANGE: '..';  MAPS_TO: '=>';
EQUAL: '==';  UNEQUAL: '!=';  AT_MOST: '<=';  AT_LEAST: '>=';  LESS: '<';  GREATER: '>';
PLUS: '+';  MINUS: '-';  TIMES: '*';  FLOOR_DIVIDE: '//';  DIVIDE: '/';  MODULO: '%';  POWER: '^';
ASSIGN: '=';  DOT: '.';  COMMA: ',';  COLON: ':';  SEMICOLON: ';';
OPEN_PAREN: '(';  CLOSE_PAREN: ')';  OPEN_BRACKET: '[';  CLOSE_BRACKET: ']';
OPEN_BRACE: '{' -> pushMode(DEFAULT_MODE);
CLOSE_BRACE: '}' -> popMode;
OPEN_QUOTE: '"' -> pushMode(IN_TEXT);

LINE_END: '\r\n' | '\n' | '\r';
COMMENT: '#' ~[\r\n]* -> channel(HIDDEN);
SPACE: [ \t\f]+ -> skip;
STRAY: .;

mode IN_TEXT;
CHARACTERS: (~["\\{\r\n] | '\\u{' [0-9a-fA-F]+ '}' | '\\' ~[\r\n])+;
OPEN_HOLE: [{] -> pushMode(DEFAULT_MODE);
CLOSE_QUOTE: '"' -> popMode;
UNCLOSED_TEXT: '\\'? [\r\n] -> popMode;
STRAY_IN_TEXT: . -> type(STRAY);
