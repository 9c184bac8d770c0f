/**
 * Kinds and properties are not keywords: the catalogue says which exist, so a release can add some without breaking a file.
 * Which entries may stand where is checked after parsing, to give a message that names the right place.
 */
grammar Rotor

entry ModelFile:
    (entries+=Entry | ',')*;

Entry:
    Import | Let | Block | Property;

Import:
    'import' path=TEXT;

Let:
    'let' name=ID '=' value=Value;

/** A block without braces is an error, but parses, so that a half-typed word does not swallow its parent's `}`. */
Block:
    (analysis?='analysis' kind=ID | kind=KIND) name=ID? ('at' at=Value)? (braced?='{' (entries+=Entry | ',')* '}')?;

Property:
    name=KEY ':' value=Value;

Value infers Expression:
    Sum ({infer Interval.from=current} 'to' to=Sum | {infer OnShaft.position=current} 'on' shaft=Name)?;

Sum infers Expression:
    Product ({infer Binary.left=current} operator=('+' | '-') right=Product)*;

Product infers Expression:
    Power ({infer Binary.left=current} operator=('*' | '/') right=Power)*;

Power infers Expression:
    Primary ({infer Binary.left=current} operator='^' right=Power)?;

Primary infers Expression:
    {infer NumberLiteral} value=NUMBER unit=UNIT?
    | {infer ListLiteral} '[' (items+=Sum (',' items+=Sum)*)? ']' unit=UNIT?
    | {infer TextLiteral} value=TEXT
    | {infer BooleanLiteral} (value?='true' | 'false')
    | {infer Unary} operator=('-' | '+') operand=Power
    | {infer Group} '(' inner=Sum ')'
    | {infer NodeNumber} 'node' index=Sum
    | {infer Call} name=FUNCTION '(' (arguments+=Sum (',' arguments+=Sum)*)? ')'
    | Name;

Name:
    name=ID ('.' part=ID)?;

// A word is an ID, a KEY, a KIND, a FUNCTION or a UNIT by its neighbours and by line breaks, so syntax/lexer.ts makes the tokens.
// It also drops a list's trailing comma. The patterns below only show each token's shape.
terminal KEY: /\w+(?=\s*:)/;
terminal FUNCTION: /\w+(?=\()/;
terminal KIND: /\w+(?=[^\n]*\{)/;
terminal NUMBER returns number: /(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?/;
terminal ID: /\w+/;
terminal UNIT: /\w+(\^-?\d+)?([*\/]\w+(\^-?\d+)?)*/;
terminal TEXT: /"[^"\r\n]*"/;

hidden terminal SPACE: /\s+/;
hidden terminal COMMENT: /\/\/[^\r\n]*|\/\*[\s\S]*?\*\//;
