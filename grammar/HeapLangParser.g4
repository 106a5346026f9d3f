// The syntax of HeapLang. A script is a series of statements, each ended by a line end or a semicolon.
// They are parsed one at a time, so that a mistake in one does not hide those in the others.
parser grammar HeapLangParser;

options { tokenVocab = HeapLangLexer; }

topLevel: statement EOF;

statement
    : 'let' pattern (':' type)? '=' expression                                          # let
    | 'param' NAME (':' type)? '=' expression                                           # param
    | 'fn' NAME '(' (parameter (',' parameter)* ','?)? ')' (('->' | ':') type)?
        ('=' expression | block)                                                        # function
    | 'for' pattern 'in' expression block                                               # forLoop
    | 'assert' expression (',' expression)?                                             # assert
    | 'test' text block                                                                 # test
    | 'import' text                                                                     # import_
    | expression                                                                        # evaluate
    ;

block: '{' end? (statement (end statement)* end?)? '}';
end: (LINE_END | ';')+;
parameter: NAME ':' type;
pattern: NAME | '[' pattern (',' pattern)* ']';

type
    : NAME                                                                              # namedType
    | '[' type (',' type)? ']'                                                          # listType
    | '{' parameter (separator parameter)* separator? '}'                               # recordType
    ;

// From the tightest binding to the loosest.
expression
    : operand                                                                           # plain
    | query (operand | arguments suffix*) clause*                                       # ask
    | <assoc = right> expression op = '^' expression                                    # binary
    | op = '-' expression                                                               # unary
    | expression op = ('*' | '/' | '//' | '%') expression                               # binary
    | expression op = ('+' | '-') expression                                            # binary
    | expression op = '..' expression                                                   # binary
    | expression 'not'? 'in' expression                                                 # membership
    | expression op = ('==' | '!=' | '<' | '<=' | '>' | '>=') expression                # binary
    | op = 'not' expression                                                             # unary
    | expression op = 'and' expression                                                  # binary
    | expression op = 'or' expression                                                   # binary
    | 'if' expression 'then' expression ('else' expression)?                            # conditional
    | 'witness'? op = ('forall' | 'exists') binding (',' binding)* ':' expression       # quantifier
    | expression '|>' (query arguments? clause* | NAME arguments?)                      # pipe
    | (pattern | '(' pattern (',' pattern)* ')') '=>' expression                        # lambda
    ;

query: ('witness' | 'bounds')? ('heapable' | 'lhs' | 'heaps' | 'alpha' | 'mbt' 'treewidth'? | 'treewidth');
clause: NAME operand; // arity, by, root, under, using or within

operand: primary suffix*;
suffix: '[' expression ']' | '.' NAME;

primary
    : (INT | REAL | DURATION | 'true' | 'false' | 'inf')                                # literal
    | text                                                                              # textLiteral
    | NAME arguments?                                                                   # nameOrCall
    | '(' expression ')'                                                                # parenthesised
    | '[' (expression (loops | (',' expression)* ','?))? ']'                            # list
    | '{' field (separator field)* separator? '}'                                       # record
    | block                                                                             # blockValue
    | ('graph' | 'dag') '{' (chain (separator chain)* separator?)? '}'                  # graph
    | 'order' vertices                                                                  # order
    | 'decomposition' '{' (bagOrChain (separator bagOrChain)* separator?)? '}'          # decomposition
    | ESCAPE                                                                            # escape
    ;

arguments: '(' (argument (',' argument)* ','?)? ')';
argument: (NAME ':')? (expression loops? | query); // a query alone is the function that asks it
loops: ('for' binding)+;
binding: pattern 'in' expression ('if' expression)*;
field: NAME ':' expression;
text: OPEN_QUOTE (CHARACTERS | OPEN_HOLE expression '}')* CLOSE_QUOTE;

vertex: NAME | '-'? INT | text;
vertices: '{' (vertex (separator vertex)* separator?)? '}';
chain: vertex (links += ('--' | '->') vertex)*;
bagOrChain: vertex ':' vertices | chain;
separator: ',' | end;
